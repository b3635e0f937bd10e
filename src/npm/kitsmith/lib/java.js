export { javaCommand } from './java.cjs';
