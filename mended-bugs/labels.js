// For each bug that the audit shows, the finding or note that is about it. These labels are model-labelled.
// `text` picks it among those of its rule. measure.js counts it only if nothing on the mended release fits as well.
export const labels = {};
