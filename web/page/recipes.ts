// The manual's recipes, as problems to add to a set.
import { type Document, isMap, isSeq, parseAllDocuments, parseDocument } from "yaml";
import manual from "../../docs/recipes.md";

/** A set's own, which a problem cannot have. */
const KEYS_OF_A_SET = ["variants", "seed"];

export const recipes = [...manual.matchAll(/^\*(.+)\*\n\n```yaml\n([^`]+)```/gm)]
  .map(([, title, text]) => ({ title, text }))
  .filter(({ text }) => !text.includes("use:"));

export const written = (documents: Document[]): string =>
  documents.map((own) => own.toString({ lineWidth: 0, flowCollectionPadding: false })).join("");

/** Nothing unless the document has a list of problems. */
export function withRecipe(text: string, place: number, recipe: string): string | undefined {
  const documents = [...parseAllDocuments(text, { schema: "failsafe" })];
  const problems: unknown = documents.at(place)?.get("problems");
  if (!isSeq(problems) || documents.some(({ errors }) => errors.length > 0)) return undefined;
  const added = parseDocument(recipe, { schema: "failsafe" });
  KEYS_OF_A_SET.forEach((key) => added.delete(key));
  const listed: unknown = isMap(added.contents) && added.get("problems");
  problems.items.push(...(isSeq(listed) ? listed.items : [added.contents]));
  return written(documents);
}
