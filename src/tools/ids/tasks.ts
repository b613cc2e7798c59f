export { inspectId } from './inspect';
