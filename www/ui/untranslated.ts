/**
 * Spread this on an element that holds a formula or a user's own text, and a browser's translator
 * leaves it alone. The capital T makes Preact write the attribute both in a browser and at build
 * time: it would set `translate="no"` as a property, which means yes.
 */
export const UNTRANSLATED: object = { Translate: "no" };
