/** What a column's name suggests that it holds. The first rule that matches wins. */
export interface Vocabulary {
  readonly pattern: RegExp;
  readonly words: readonly string[];
  /** For a column too narrow for `words`. */
  readonly short?: readonly string[];
}

const split = (text: string) => text.split('|');

const GIVEN = split('Ana|Ben|Chloe|David|Elena|Farid|Grace|Hugo|Ines|Jonas|Keiko|Liam');
const FAMILY = split('Adams|Baker|Costa|Diaz|Evans|Fischer|Gray|Hall|Ito|Jones|Kim|Lopez');
const PEOPLE = GIVEN.map((name, at) => `${name} ${FAMILY[(at * 5 + 2) % FAMILY.length]}`);
const TREES = split('Alder|Birch|Cedar|Elm|Fir|Hazel|Larch|Maple|Oak|Pine|Rowan|Willow');
const TRADES = split('Supply|Foods|Works|Trading|Media|Freight');
const COMPANIES = TREES.map((tree, at) => `${tree} ${TRADES[at % TRADES.length]}`);
const PRODUCTS = split(
  'Armchair|Bookcase|Clock|Desk lamp|Easel|Folder|Globe|Headset|Kettle|Mirror|Notebook|Pen',
);
const SHORT_PRODUCTS = split('Bag|Cap|Desk|Fan|Ink|Jar|Lamp|Mug|Pen|Rug');

export const PLAIN_WORDS = TREES;

/** Patterns see the name in lower case, with a space round each of its words. */
export const VOCABULARIES: readonly Vocabulary[] = [
  { pattern: /mail/, words: GIVEN.map((name) => `${name.toLowerCase()}@example.com`) },
  { pattern: /url|website| web /, words: TREES.map((tree) => `${tree.toLowerCase()}.example.com`) },
  {
    pattern: /phone|fone| tel |fax|mobile|celular/,
    words: TREES.map((_, at) => `202-555-01${at * 7 + 12}`),
    short: TREES.map((_, at) => `555-01${at * 7 + 12}`),
  },
  { pattern: /zip|postal|postcode| cep /, words: split('02108|10017|30303|60601|73301|94105') },
  { pattern: / (year|yr|ano|anio) /, words: split('2021|2022|2023|2024|2025') },
  { pattern: /quarter|qtr/, words: split('Q1|Q2|Q3|Q4') },
  { pattern: /month| mes /, words: split('Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec') },
  { pattern: / sex|gender/, words: split('F|M') },
  { pattern: /flag| yn | is | has |active|enabled/, words: split('Y|N') },
  { pattern: /currency|moneda|moeda/, words: split('EUR|GBP|JPY|USD') },
  { pattern: / fname|first ?name|given/, words: GIVEN },
  { pattern: / lname|last ?name|surname|family|apellido/, words: FAMILY },
  { pattern: /middle|initial/, words: split('A.|C.|J.|L.|M.|R.') },
  {
    pattern: /city|town|ciudad|cidade|poblacion/,
    words: split('Austin|Boston|Chicago|Denver|Lisbon|Madrid|Oslo|Paris|Rome|Tokyo'),
  },
  {
    pattern: / state|province| uf /,
    words: split('Alaska|Florida|Georgia|Iowa|Maine|Ohio|Texas|Utah'),
    short: split('AK|FL|GA|IA|ME|OH|TX|UT'),
  },
  {
    pattern: /country|pais/,
    words: split('Brazil|Canada|France|Germany|India|Japan|Mexico|Spain'),
    short: split('BR|CA|DE|ES|FR|IN|JP|MX'),
  },
  {
    pattern: /street|addr|direccion|domicilio|endereco/,
    words: TREES.map((tree, at) => `${at * 17 + 12} ${tree} Street`),
    short: TREES.map((tree, at) => `${at + 1} ${tree} St`),
  },
  { pattern: /region|territory|zone| area /, words: split('Central|East|North|South|West') },
  { pattern: /colou?r/, words: split('Black|Blue|Green|Orange|Red|White') },
  { pattern: / size /, words: split('Large|Medium|Small'), short: split('L|M|S') },
  { pattern: /status|estado|situacao/, words: split('Closed|Held|Open'), short: split('C|H|O') },
  { pattern: / (unit|uom|unidade?) $/, words: split('box|each|kg|pack') },
  {
    pattern: /note|comment|remark|memo| obs|message|reason/,
    words: split(
      'Call before delivery|Checked and approved|Paid in advance|Repeat order|Send a copy by post',
    ),
    short: split('Agreed|Checked|Paid|Sent|Urgent'),
  },
  {
    pattern: /dept|depart|division/,
    words: split('Design|Finance|Legal|Marketing|Research|Sales|Shipping|Support'),
  },
  { pattern: /job|position|role|cargo/, words: split('Analyst|Buyer|Clerk|Engineer|Manager') },
  {
    pattern: /categ|type|kind|class|group|tipo|grupo/,
    words: split('Basic|Custom|Premium|Standard|Trial'),
  },
  {
    pattern: /company|customer|cust |client|supplier|vendor|store|shop|empresa|proveedor|fornec/,
    words: COMPANIES,
    short: TREES,
  },
  { pattern: /prod|item|artic|goods|material|desc/, words: PRODUCTS, short: SHORT_PRODUCTS },
  {
    pattern: /name|nombre|nome|emp|person|contact|manager|author|user|owner| rep /,
    words: PEOPLE,
    short: GIVEN,
  },
];

/** `custOrder_ID` gives ` cust order id `. */
export function wordsOfName(name: string): string {
  const spaced = name.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/[^\p{L}]+/gu, ' ');
  return ` ${spaced.trim().toLowerCase()} `;
}

export const IDENTIFIER =
  /( id| no| nr| num|number|code| cod|codigo| key| ref| sku) $|^ (id|cod|codigo|num) | kod/;
