import { testReact } from './react-suite.mjs';

testReact(18);
