import { startHarvest } from "./audit/harvest/start.js";

startHarvest();

export { configureHarvest, type HarvestOptions } from "./audit/harvest/settings.js";
