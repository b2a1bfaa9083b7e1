// Rules about the browser code itself.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

import ts from "typescript";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const read = (path) => readFileSync(`${ROOT}/${path}`, "utf-8");

test("the vendored Delaunator is the package's file, with its version and licence", () => {
  const vendored = read("explorer/player/web/vendor/delaunator.js");
  const { version } = JSON.parse(read("node_modules/delaunator/package.json"));
  for (const file of ["delaunator.min.js", "LICENSE"]) {
    assert.ok(vendored.includes(read(`node_modules/delaunator/${file}`).trim()), file);
  }
  assert.ok(vendored.includes(`Delaunator ${version} `));
});

/** The field accesses that are assigned to, counted up or down, or destructured into. */
function writtenFields(node, found = []) {
  if (ts.isPropertyAccessExpression(node) && ts.isAssignmentTarget(node)) found.push(node);
  ts.forEachChild(node, (child) => void writtenFields(child, found));
  return found;
}

test("no class's field is assigned from outside that class", () => {
  const { fileNames, options } = ts.parseJsonConfigFileContent(JSON.parse(read("tsconfig.json")), ts.sys, ROOT);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const sources = fileNames.filter((name) => !name.includes("vendor")).map((name) => program.getSourceFile(name));
  const writes = sources.flatMap((source) => writtenFields(source));
  const foreign = writes.filter((access) => {
    const type = checker.getNonNullableType(checker.getTypeAtLocation(access.expression));
    const owner = type.getSymbol()?.declarations?.find(ts.isClassDeclaration);
    return owner && !ts.findAncestor(access, (node) => node === owner);
  });
  assert.ok(writes.length > 100);
  assert.deepEqual(
    foreign.map((access) => `${basename(access.getSourceFile().fileName)}: ${access.getText()}`),
    [],
  );
});
