import { named } from '../../patterns/site';
import { groupedBy } from '../../text/collections';
import { singularOf, wordSet, wordsOf } from '../../text/names';
import { counted, type Prose } from '../../text/prose';
import type { FindingRule } from '../rule';

export const scatteredFeature: FindingRule = {
  id: 'scattered-feature',
  title: 'Scattered feature',
  explanation:
    'When folders are layers, every feature has a file in each of them. Changing one feature means visiting them all, and no folder can be understood or deleted by itself.',
  remedy:
    'Slice by feature: all in one file up to 5 features, a file for each up to 10, and a folder for each beyond.',
  notWhen: 'A framework dictates the folders, or different teams own the layers.',
  example: {
    language: 'python',
    code: `# file: controllers/orders.py
# file: services/order_service.py
# file: models/order.py`,
  },
  weight: 3,
  inWorkspace(project) {
    const files = [...project.facts].flatMap(([path, { hasFixedFolder }]) =>
      hasFixedFolder ? [] : (layered(path) ?? []),
    );
    return [...groupedBy(files, ({ root }) => root)].flatMap(([root, inRoot]) => {
      const features = [...groupedBy(inRoot, ({ feature }) => feature)];
      const scattered = features.filter(
        ([, parts]) => new Set(parts.map(({ layer }) => layer)).size >= FEWEST_LAYERS,
      );
      const parts = scattered.flatMap(([, own]) => own);
      if (!parts.length) return [];
      const subject = `${named(scattered.map(([feature]) => feature))} ${scattered.length > 1 ? 'are each' : 'is'}`;
      return {
        about: root,
        isShared: true,
        paths: parts.map(({ path }) => path),
        text: `${subject} spread over ${named(parts.map(({ layer }) => `${layer}/`))}, so a change to one feature visits several folders.`,
        remedy: slicing(features.filter(([, own]) => own.length > 1).length),
        lines: [[1, 1]],
        size: scattered.length,
      };
    });
  },
};

const LAYERS = wordSet(`controller service model repository route router view handler dto dao entity schema
  serializer validator mapper resolver usecase store reducer action repo domain persistence`);
const NO_FEATURE = wordSet('index init mod base main common util helper type');
const FEWEST_LAYERS = 3;

function layered(path: string): { path: string; root: string; layer: string; feature: string } | undefined {
  const [file = '', layer = '', ...above] = path.split('/').reverse();
  const words = wordsOf(file.replace(/\.\w+$/, '')).map(singularOf);
  const feature = words.filter((word) => !LAYERS.has(word) && word !== 'impl').join(' ');
  if (!LAYERS.has(singularOf(layer.toLowerCase())) || !feature || NO_FEATURE.has(feature)) return undefined;
  return { path, root: above.reverse().join('/'), layer, feature };
}

function slicing(features: number): Prose {
  const start = `Slice by feature. With ${counted(features, 'feature')},`;
  if (features <= 5) return `${start} one file can hold all the slices.`;
  return features <= 10 ? `${start} give each a file.` : `${start} give each a folder.`;
}
