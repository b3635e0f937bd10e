// Usage: node swift.mjs PARSER_FOLDER GRAMMAR_FOLDER FILE.swift
// Prints each syntax error, and then the name of each property.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import process from 'node:process';

const require = createRequire(import.meta.url);
const [library, grammar, file] = process.argv.slice(2);
const parser = new (require(library))();
parser.setLanguage(require(grammar));
const root = parser.parse(readFileSync(file, 'utf8')).rootNode;
if (root.hasError) {
  console.log(root.descendantsOfType('ERROR').map((node) => node.text));
  process.exitCode = 1;
}
for (const property of root.descendantsOfType('property_declaration')) {
  console.log(property.childForFieldName('name').text);
}
