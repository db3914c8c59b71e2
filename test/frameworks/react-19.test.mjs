import { testReact } from './react-suite.mjs';

testReact(19);
