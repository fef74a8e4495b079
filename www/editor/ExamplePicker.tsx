import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { load, renameInstance } from "../state/edits";
import { leaveInHistory } from "../state/history";
import type { Lineage } from "../state/identity";
import { EXAMPLES, exampleBehind, isGeneratedName } from "../state/names";
import {
  commit,
  identity,
  instance,
  instanceItems,
  instanceName,
  instanceRecipe,
  problem,
} from "../state/problem";
import { resetView } from "../state/view";
import { Markup, Typeset } from "../text/Typeset";
import type { Gesture } from "../ui/editing";
import { NumberField } from "../ui/NumberField";
import { wholeBetween } from "../ui/numbers";
import { UNTRANSLATED } from "../ui/untranslated";
import { type Family, generated, mostItems, type Recipe } from "../wasm/revpoint";
import "./editor.css";

const FAMILIES: Record<Family, { name: string; note: string }> = {
  sc: {
    name: "SC: strongly correlated",
    note: "Profit is the mean weight plus a constant, so light items lead.",
  },
  ic: {
    name: "IC: inversely correlated",
    note: "The mean weight is the profit plus a constant, so most pairs of curves cross.",
  },
  ss: {
    name: "SS: subset sum",
    note: "Profit equals mean weight. The calmer item always leads, and no curves cross.",
  },
};

/** After an edit a generated instance has no recipe, but its fields stay, so that nothing moves. */
const recipes = new WeakMap<Lineage, Recipe>();

function choose(choice: string): void {
  const example = EXAMPLES.find(({ instance }) => instance.name === choice)?.instance;
  const { items = 100, seed = 1 } = problem.peek().recipe ?? {};
  leaveInHistory();
  // With a list of its own, an example starts without the ticks of an earlier visit.
  if (example) load({ instance: { ...example, items: [...example.items] } });
  else load(generated({ family: choice as Family, items, seed }));
}

function RecipeFields({ recipe }: { recipe: Recipe }): JSX.Element {
  const latestGesture = useRef<Gesture | undefined>(undefined);
  const regenerate = (change: Partial<Recipe>, gesture: Gesture): void => {
    if (gesture !== latestGesture.current) leaveInHistory();
    latestGesture.current = gesture;
    const next = generated({ ...recipe, items: Math.max(recipe.items, 1), ...change });
    next.instance.risk = instance.peek().risk;
    batch(() => {
      commit(next, gesture);
      resetView(next);
    });
  };
  return (
    <div class="recipe">
      <span>
        <Markup>Items $n$</Markup>
      </span>
      <NumberField
        label="Number of items"
        whole
        value={recipe.items}
        check={wholeBetween(1, mostItems())}
        onChange={(items, gesture) => regenerate({ items }, gesture)}
      />
      <span>Seed</span>
      <NumberField
        label="Seed"
        whole
        value={recipe.seed}
        check={wholeBetween(0, 2 ** 32 - 1)}
        onChange={(seed, gesture) => regenerate({ seed }, gesture)}
      />
    </div>
  );
}

/** Enter, or a click elsewhere, takes the name. Escape keeps the old one. */
function NameField({ name, onDone }: { name: string; onDone(): void }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);
  return (
    <input
      ref={input}
      type="text"
      aria-label="Name of the instance"
      placeholder="Your instance"
      autocomplete="off"
      defaultValue={name}
      onKeyDown={(event) => {
        if (event.key === "Escape") event.currentTarget.value = name;
        // Nothing has been applied yet, so Ctrl+Z is for the text and not for the instance.
        if (event.ctrlKey || event.metaKey) event.stopPropagation();
      }}
      onBlur={({ currentTarget }) => {
        // The field also loses the focus when another instance takes this one's place.
        if ((instanceName.peek() ?? "") === name) renameInstance(currentTarget.value.trim());
        onDone();
      }}
    />
  );
}

/** `current` is empty for an instance that is none of the choices. */
function Choices({ current, name }: { current: string; name?: string }): JSX.Element {
  return (
    <select
      aria-label="Example"
      title={name}
      value={current}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      {current === "" && (
        <option value="" disabled {...(name && !exampleBehind(name) && UNTRANSLATED)}>
          {name || "Your instance"}
        </option>
      )}
      <optgroup label="Examples">
        {EXAMPLES.map(({ instance: { name } }) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </optgroup>
      <optgroup label="The paper’s random families">
        {Object.entries(FAMILIES).map(([family, { name }]) => (
          <option key={family} value={family}>
            {name}
          </option>
        ))}
      </optgroup>
    </select>
  );
}

export function ExamplePicker(): JSX.Element {
  const [recipe, name, { lineage }] = [instanceRecipe.value, instanceName.value, identity.value];
  // Whatever replaces the instance or its name also ends a renaming.
  const [renamed, setRenamed] = useState<{ lineage: Lineage; name?: string } | undefined>(
    undefined,
  );
  if (recipe) recipes.set(lineage, recipe);
  const [origin, example] = [recipes.get(lineage), exampleBehind(name)];
  const isExample = name !== undefined && name === example?.instance.name;
  const current = isExample ? name : recipe && isGeneratedName(name) ? recipe.family : "";
  return (
    <section class="examples">
      {renamed?.lineage === lineage && renamed.name === name ? (
        <NameField name={name ?? ""} onDone={() => setRenamed(undefined)} />
      ) : (
        <Choices current={current} name={name} />
      )}
      <div class="note example-note">
        {/* After an edit the note may no longer hold. It is hidden, but keeps its room. */}
        <p class={current ? undefined : "outdated"}>
          {origin ? FAMILIES[origin.family].note : example && <Typeset text={example.note} />}
        </p>
        {current === "" && (
          <p>
            <button type="button" class="link" onClick={() => setRenamed({ lineage, name })}>
              Rename
            </button>{" "}
            it, or share or export it to keep it. Drop a file or paste cells to open another.
          </p>
        )}
      </div>
      {origin && <RecipeFields recipe={{ ...origin, items: instanceItems.value.length }} />}
    </section>
  );
}
