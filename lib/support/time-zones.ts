/** Browsers still list these zones by names that the time zone database has replaced. Both names work. */
const PRESENT_NAMES: Readonly<Record<string, string>> = {
  "Africa/Asmera": "Africa/Asmara",
  "America/Buenos_Aires": "America/Argentina/Buenos_Aires",
  "America/Catamarca": "America/Argentina/Catamarca",
  "America/Coral_Harbour": "America/Atikokan",
  "America/Cordoba": "America/Argentina/Cordoba",
  "America/Godthab": "America/Nuuk",
  "America/Indianapolis": "America/Indiana/Indianapolis",
  "America/Jujuy": "America/Argentina/Jujuy",
  "America/Louisville": "America/Kentucky/Louisville",
  "America/Mendoza": "America/Argentina/Mendoza",
  "Asia/Calcutta": "Asia/Kolkata",
  "Asia/Katmandu": "Asia/Kathmandu",
  "Asia/Rangoon": "Asia/Yangon",
  "Asia/Saigon": "Asia/Ho_Chi_Minh",
  "Atlantic/Faeroe": "Atlantic/Faroe",
  "Europe/Kiev": "Europe/Kyiv",
  "Pacific/Enderbury": "Pacific/Kanton",
  "Pacific/Ponape": "Pacific/Pohnpei",
  "Pacific/Truk": "Pacific/Chuuk",
};
const FORMER_NAMES = new Map(Object.entries(PRESENT_NAMES).map(([former, present]) => [present, former]));

export interface ZoneChoice {
  name: string;
  /** As people write it, and then by its former name if it has one. */
  cities: string[];
}

export function presentZoneName(name: string): string {
  return Object.hasOwn(PRESENT_NAMES, name) ? (PRESENT_NAMES[name] as string) : name;
}

/** The zone of the device that this runs on. */
export function ownZone(): string {
  return presentZoneName(Intl.DateTimeFormat().resolvedOptions().timeZone);
}

const cityOf = (name: string): string => name.slice(name.lastIndexOf("/") + 1).replaceAll("_", " ");

export function zoneChoices(): ZoneChoice[] {
  const names = new Set([...Intl.supportedValuesOf("timeZone").map(presentZoneName), "UTC"]);
  return [...names]
    .sort()
    .map((name) => ({ name, cities: [...new Set([name, FORMER_NAMES.get(name) ?? name].map(cityOf))] }));
}

const plain = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/[^a-z]/gi, "")
    .toLowerCase();

/** The zone of a city that is typed alone, such as "são paulo". */
export function zoneOfCity(typed: string): string | undefined {
  // Without this, "UTC+5" would be taken for UTC.
  if (/\d/.test(typed)) return undefined;
  const found = zoneChoices().filter(({ cities }) => cities.some((city) => plain(city) === plain(typed)));
  return found.length === 1 ? found[0]?.name : undefined;
}
