// Made-up orders, and reports that show them. The same count always gives the same rows.

const REGIONS = ['North', 'South', 'East', 'West', 'Central', 'Overseas'];
const CITIES = ['Aldham', 'Brinmoor', 'Calder Bay', 'Dunwick', 'Eastleigh', 'Fenby', 'Garrow'];
const PRODUCTS = ['Bolts & nuts', 'Copper pipe', 'Drill bit', 'Hinge', 'Paint, white', 'Sealant'];
const STATUSES = ['Open', 'Packed', 'Shipped', 'Invoiced'];
const CUSTOMERS = 5000;
const FIRST_DAY = Date.UTC(2020, 0, 1);
const DAY = 86_400_000;

/** Widths are pixels. The formats mean the same to a DataWindow and to Excel. */
export const COLUMNS = [
  { name: 'id', type: 'long', width: 70, format: '0' },
  { name: 'code', type: 'char(12)', width: 90 },
  { name: 'customer', type: 'char(40)', width: 150 },
  { name: 'region', type: 'char(20)', width: 80 },
  { name: 'city', type: 'char(20)', width: 100 },
  { name: 'product', type: 'char(30)', width: 120 },
  { name: 'status', type: 'char(10)', width: 80 },
  { name: 'ordered', type: 'date', width: 90, format: 'yyyy-mm-dd' },
  { name: 'shipped', type: 'date', width: 90, format: 'yyyy-mm-dd' },
  { name: 'quantity', type: 'long', width: 70, format: '#,##0' },
  { name: 'price', type: 'decimal(2)', width: 80, format: '#,##0.00' },
  { name: 'balance', type: 'decimal(2)', width: 100, format: '#,##0.00' },
];

/** The lines of a CSV file with a heading. */
export function* ordersCsv(count, columns = COLUMNS) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const pick = (list) => list[below(list.length)];
  const days = Array.from({ length: 1500 }, (_, day) =>
    new Date(FIRST_DAY + day * DAY).toISOString().slice(0, 10),
  );
  const quoted = (value) => (String(value).includes(',') ? `"${value}"` : value);
  yield `${columns.map(({ name }) => name).join()}\n`;
  for (let id = 1; id <= count; id++) {
    const day = below(days.length - 20);
    const order = {
      id,
      code: `0${below(1e7)}`,
      customer: `Customer ${below(CUSTOMERS)}`,
      region: pick(REGIONS),
      city: pick(CITIES),
      product: pick(PRODUCTS),
      status: pick(STATUSES),
      ordered: days[day],
      shipped: days[day + below(20)],
      quantity: 1 + below(2000),
      price: (below(50_000) / 100).toFixed(2),
      balance: (below(1_000_000) / 100 - 2000).toFixed(2),
    };
    yield `${columns.map(({ name }) => quoted(order[name])).join()}\n`;
  }
}

const FONT = 'font.face="Arial" font.height="-10"';
const PLAIN = `${FONT} font.weight="400" background.mode="1"`;
const HEADING = `${FONT} font.weight="700" background.mode="2" background.color="15132390"`;

function source(columns, { processing, header, detail, summary = 0, sort = '' }, body) {
  const list = columns.map(({ name, type }) => `column=(type=${type} name=${name})`);
  return [
    'release 22;',
    `datawindow(units=1 processing=${processing})`,
    `header(height=${header}) detail(height=${detail}) summary(height=${summary})`,
    `table(${list.join('\n')} ${sort && `sort="${sort}"`})`,
    ...body,
  ].join('\n');
}

function box(x, y, width) {
  return `x="${x}" y="${y}" width="${width}" height="18"`;
}

function field({ name, format }, index, place) {
  const color = name === 'balance' ? '0~tif(balance < 0, 255, 0)' : '0';
  const look = `alignment="${format ? 1 : 0}" format="${format ?? '[general]'}" color="${color}"`;
  return `column(band=detail id=${index + 1} name=${name} ${place} ${look} ${PLAIN})`;
}

function inLine(columns) {
  let right = 0;
  return columns.map(({ width }) => box((right += width) - width, 0, width));
}

function table(columns) {
  const places = inLine(columns);
  return columns.flatMap((column, index) => [
    `text(band=header name=${column.name}_t text="${column.name}" ${places[index]} ${HEADING})`,
    field(column, index, places[index]),
  ]);
}

/** A Grid report in which a negative balance is red. */
export function listReport(columns = COLUMNS) {
  return source(columns, { processing: 1, header: 20, detail: 20 }, table(columns));
}

/** Sorted and grouped by region and customer, with two totals at each of three levels. */
export function groupedReport() {
  const places = inLine(COLUMNS);
  const totals = (band, range) =>
    COLUMNS.flatMap(({ name, format }, index) => {
      if (name !== 'quantity' && name !== 'balance') return [];
      const sum = `expression="sum(${name} for ${range})" format="${format}" alignment="1"`;
      return `compute(band=${band} name=${name}_${band.replace('.', '')} ${sum} ${places[index]} ${HEADING})`;
    });
  const bands = {
    processing: 0,
    header: 20,
    detail: 20,
    summary: 20,
    sort: 'region A customer A ',
  };
  return source(COLUMNS, bands, [
    'group(level=1 header.height=0 trailer.height=20 by=("region"))',
    'group(level=2 header.height=0 trailer.height=20 by=("customer"))',
    ...table(COLUMNS),
    ...totals('trailer.2', 'group 2'),
    ...totals('trailer.1', 'group 1'),
    ...totals('summary', 'all'),
  ]);
}

/** Two lines per record, the second merged across the first, and an oval beside them. */
export function freeformReport() {
  const [id, code, customer] = COLUMNS;
  const pen = 'pen.style="0" pen.width="1" pen.color="0" brush.hatch="6" brush.color="65280"';
  return source([id, code, customer], { processing: 0, header: 0, detail: 40 }, [
    field(id, 0, box(0, 0, 100)),
    field(code, 1, box(100, 0, 100)),
    field(customer, 2, box(0, 20, 200)),
    `ellipse(band=detail name=light ${box(210, 10, 18)} ${pen})`,
  ]);
}
