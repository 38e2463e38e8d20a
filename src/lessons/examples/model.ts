import type { SourceFile } from '../../engine/text/source';
import type { PanelId } from '../../workspace/model';

export interface Example {
  title: string;
  file: SourceFile;
  /** Without it, the example opens on why its worst function is complex. */
  opensOn?: { functionKey: string; panel: PanelId };
}
