// The classic script: every element, and Lit's `html` for a registry's templates.
export { html } from 'lit';
export * from './boxes.js';
export * from './group.js';
export * from './index.js';
