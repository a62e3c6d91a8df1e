// The yardstick: a GoRules ZEN decision table that only classifies. Prints results a second, then the count of situation i.
"use strict";
const fs = require("fs");
const { ZenEngine } = require("@gorules/zen-engine");

const tests = { i: "x - u > limit", ii: "x > limit", iii: "x + u > limit", iv: "" };
const node = (id, type, content = {}) => ({ id, type, name: id, position: { x: 0, y: 0 }, content });
const decision = new ZenEngine().createDecision({
  nodes: [
    node("in", "inputNode"),
    node("table", "decisionTableNode", {
      hitPolicy: "first",
      inputs: [{ id: "test", name: "test" }],
      outputs: [{ id: "situation", name: "situation", field: "situation" }],
      rules: Object.entries(tests).map(([name, test]) => ({ _id: name, test, situation: `"${name}"` })),
    }),
    node("out", "outputNode"),
  ],
  edges: [{ id: "a", sourceId: "in", targetId: "table" }, { id: "b", sourceId: "table", targetId: "out" }],
});

const facts = fs.readFileSync(process.argv[2], "utf8").trim().split("\n").slice(1).map((line) => {
  const cells = line.split(",");
  const x = Number(cells[3].replace("<", ""));
  return { x, u: cells[3].startsWith("<") ? 0 : x / 2, limit: Number(cells[5]) };
});

// A hundred evaluations are in flight at once, so that the engine may use every core.
async function classify(some) {
  let violations = 0;
  for (let first = 0; first < some.length; first += 100) {
    const answers = await Promise.all(some.slice(first, first + 100).map((fact) => decision.evaluate(fact)));
    violations += answers.filter((answer) => answer.result.situation === "i").length;
  }
  return violations;
}

(async () => {
  await classify(facts.slice(0, 20000));
  const start = process.hrtime.bigint();
  const violations = await classify(facts);
  console.log(Math.round(facts.length / (Number(process.hrtime.bigint() - start) / 1e9)), violations);
})();
