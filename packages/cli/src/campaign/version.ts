/** Of jobs, checkpoints and shard files. It must rise with any change to how chunks are cut, seeded or counted. */
export const CAMPAIGN_VERSION = 1;
