import { createContext, type ReactNode, use, useCallback, useEffect, useState } from 'react';

export interface FailedUpload {
  /** Of the requirement that the file was meant for. */
  key: string;
  name: string;
  cause: string;
}

/** The key of the requirement that is being answered. A document may be a part of it. */
export const RequirementKeyContext = createContext('');

const FailedContext = createContext<FailedUpload[]>([]);
const ReportContext = createContext<((upload: FailedUpload) => () => void) | undefined>(undefined);

/** A failed upload leaves no trace in the answers, so this gathers them for a summary. */
export function FailedUploadsProvider({ children }: { children: ReactNode }): ReactNode {
  const [failed, setFailed] = useState<FailedUpload[]>([]);
  const report = useCallback((upload: FailedUpload) => {
    setFailed((all) => [...all, upload]);
    return () => setFailed((all) => all.filter((each) => each !== upload));
  }, []);
  return (
    <ReportContext value={report}>
      <FailedContext value={failed}>{children}</FailedContext>
    </ReportContext>
  );
}

/** Lists a file among the failed for as long as it has a `cause`. */
export function useReportFailure(name: string, cause: string | undefined): void {
  const report = use(ReportContext);
  const key = use(RequirementKeyContext);
  useEffect(() => (cause ? report?.({ key, name, cause }) : undefined), [report, key, name, cause]);
}

export function useFailedUploads(): FailedUpload[] {
  return use(FailedContext);
}
