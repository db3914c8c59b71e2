// The classic script: every element, the core, and Lit's `html` for a registry's templates.
export { html } from 'lit';
export * from './boxes.js';
export * from './controls.js';
export * from './core.js';
export * from './group.js';
export * from './index.js';
