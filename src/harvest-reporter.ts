export { HarvestReporter as default } from "./audit/harvest/reporting/reporter.js";
