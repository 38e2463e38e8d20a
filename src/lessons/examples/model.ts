import type { SourceFile } from '../../engine/source';

export interface Example {
  title: string;
  file: SourceFile;
}
