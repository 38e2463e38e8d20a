import { untrack } from 'svelte';
import type { CompareRequest } from '../../engine/compare/model';
import {
  changedFunctions,
  type ChangedFunction,
  type Version,
} from '../../engine/sketches/changed-functions';
import { startingPointOf } from '../../workspace/starting-text';
import { analysis, workspace } from '../state';
import { requestAbout, versionOf } from './versions';

export interface Made extends ChangedFunction {
  request: CompareRequest;
}

/** What has become of the selected function since its file's starting point. */
class YourChange {
  readonly #startText = $derived(workspace.file && startingPointOf(workspace.file));
  readonly #language = $derived(workspace.file?.language);
  #start = $state.raw<Version & { language: string }>();

  /** It follows the survey, which lags a moment behind typing. */
  readonly #changed = $derived.by((): Made[] => {
    const { survey } = analysis;
    const start = this.#start;
    if (!survey || !start || start.text !== this.#startText || start.language !== survey.language) return [];
    const { path, language, functions } = survey;
    const text = analysis.textOf(path);
    const files = { before: { path, language, text: start.text }, after: { path, language, text } };
    return changedFunctions(start, { text, functions }).map((change) => ({
      ...change,
      request: requestAbout(change, files),
    }));
  });

  /** A new helper shows the change of the function that it serves. */
  readonly current = $derived.by(() => {
    const key = analysis.selected?.key;
    return (
      this.#changed.find(({ after }) => after.key === key) ??
      this.#changed.find(({ helpers }) => helpers.some((helper) => helper.key === key))
    );
  });

  /** Keeps the starting point measured, for as long as the calling component lives. */
  follow(): void {
    $effect(() => {
      const [text, language, path] = [this.#startText, this.#language, workspace.path];
      const known = untrack(() => this.#start);
      if (text === undefined || !language || !path || (known?.text === text && known.language === language))
        return;
      let isWanted = true;
      versionOf({ path, language, text }).then(
        (version) => isWanted && (this.#start = { ...version, language }),
        () => undefined,
      );
      return () => (isWanted = false);
    });
  }
}

export const yourChange = new YourChange();
