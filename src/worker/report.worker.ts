import { expose } from 'comlink';
import type { ReportData } from '../engine/report/model';
import { renderReport } from '../engine/report/render';

export function reportBlob(data: ReportData): Blob {
  return new Blob([...renderReport(data)]);
}

expose(reportBlob);
