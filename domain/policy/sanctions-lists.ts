// What a policy must know of sanctions lists. How each official one is read is in `providers/sanctions/`.

/** Each with its name as people know it, for the middle of a sentence. Any other list is the marketplace's own. */
export const officialListTitles = {
  ofac: "OFAC's SDN list",
  'ofac-non-sdn': "OFAC's non-SDN list",
  eu: "the EU's list",
  uk: "the UK's list",
  un: "the UN's list",
};

export type OfficialList = keyof typeof officialListTitles;
export const officialLists = Object.keys(officialListTitles) as [OfficialList];

export const isOfficialList = (list: string): list is OfficialList => Object.hasOwn(officialListTitles, list);

export const partyTypes = ['person', 'organization'] as const;
export type PartyType = (typeof partyTypes)[number];
