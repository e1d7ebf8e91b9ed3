/** ECharts is loaded by a plain script element, in the console and in the report. */
declare const echarts: typeof import("echarts");

type ChartOption = import("echarts").EChartsOption;
type LineSeries = import("echarts").LineSeriesOption;
type BarSeries = import("echarts").BarSeriesOption;
type ScatterSeries = import("echarts").ScatterSeriesOption;

/** What may go inside an element. A string is always text, never markup. */
type Content = Node | string | null | undefined | false | Content[];

/** One visit to an address. The signal is aborted when the user leaves it. */
interface Route {
  id: string;
  query: URLSearchParams;
  signal: AbortSignal;
}

type View = (route: Route) => Promise<Content>;

/** What kessler.console.Report puts in report.html. */
interface ReportData {
  about: Record<"plan" | "catalogue" | "date", string>;
  campaign: Api.Campaign;
  sky: [inclinationDeg: number, altitudeKm: number][];
  files: string[];
  tracks: Api.Track[][];
  failures: string[];
  rules: string;
}
