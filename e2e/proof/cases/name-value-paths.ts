type Shape = { kind: 'round'; radius: number } | { kind: 'square'; side: number };
interface Scene {
  layer: { top: { shape: Shape; title: string; note?: string } };
}

function area(scene: Scene): number {
  if (scene.layer.top.shape.kind === 'round') {
    return 3 * scene.layer.top.shape.radius * scene.layer.top.shape.radius;
  }
  return scene.layer.top.shape.side * scene.layer.top.shape.side;
}

function byKind(scene: Scene): string {
  console.log(scene.layer.top.shape.kind, scene.layer.top.shape.kind.length);
  const { layer } = scene;
  layer.top = { shape: { kind: 'square', side: 1 }, title: 'new' };
  return scene.layer.top.shape.kind + scene.layer.top.title;
}

function later(scene: Scene): () => string {
  console.log(scene.layer.top.title, scene.layer.top.title.length, scene.layer.top.note);
  return () => scene.layer.top.title;
}

const scene: Scene = { layer: { top: { shape: { kind: 'round', radius: 2 }, title: 'old' } } };
const title = later(scene);
console.log(area(scene), byKind(scene), area(scene), title());
