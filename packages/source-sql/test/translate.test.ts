import { isFailure } from '@dw2doc/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sqlOf } from '../src/index.js';
import { report } from './support.js';

const flat = (retrieve: string, dialect?) =>
  sqlOf(report({ retrieve }), dialect)?.replace(/\s+/g, ' ');
const tables = (...names: string[]) => names.map((name) => `TABLE(NAME="${name}")`).join('');
const join = (left: string, right: string, outer = '') =>
  `JOIN(LEFT="${left}" OP="=" RIGHT="${right}" ${outer})`;

const DRAWN = `PBSELECT( VERSION(400) DISTINCT() TABLE(NAME="dba.shop" ) TABLE(NAME="dba.sale" ALIAS="s" )
  COLUMN(NAME="dba.shop.city") COMPUTE(NAME="sum(s.amount) as total")
  JOIN (LEFT="dba.shop.id" OP ="="RIGHT="s.shop_id" OUTER1 ="dba.shop.id" )
  WHERE( EXP1 ="( ~"dba~".~"shop~".~"kind~"" OP ="=" EXP2 ="'A'" LOGIC ="or" )
  WHERE( EXP1 ="s.id" OP ="in" EXP2 =":ids )" ) GROUP(NAME="dba.shop.city")
  HAVING( EXP1 ="count(*)" OP ="between" EXP2 ="1 and 9" ))
  ORDER(NAME="2" ASC=no ) ARG(NAME = "ids" TYPE = numberlist)`;

describe('a PBSELECT', () => {
  it('becomes SQL, a clause to a line', () => {
    expect(sqlOf(report({ retrieve: DRAWN }), 'sqlite')?.split('\n')).toEqual([
      'SELECT DISTINCT "shop"."city", sum(s.amount) as total',
      'FROM "shop"',
      'LEFT OUTER JOIN "sale" "s" ON "shop"."id" = "s"."shop_id"',
      `WHERE ( "shop"."kind" = 'A' OR s.id in (:ids ))`,
      'GROUP BY "shop"."city"',
      'HAVING count(*) between 1 and 9',
      'ORDER BY 2 DESC',
    ]);
  });

  it.each([
    ['postgres', '"dba"."shop"."city"', '"dba"."shop"."kind"'],
    ['mysql', '`dba`.`shop`.`city`', '`dba`.`shop`.`kind`'],
    ['mssql', '[dba].[shop].[city]', '[dba].[shop].[kind]'],
  ])('has its names quoted for %s', (dialect, stored, inFragment) => {
    expect(flat(DRAWN, dialect)).toContain(stored);
    expect(flat(DRAWN, dialect)).toContain(inFragment);
  });

  it('may have single quotes, and lack its last bracket', () => {
    const source = `PBSELECT(TABLE(NAME='a') COLUMN(NAME='a.x') WHERE(EXP1='a.x' OP='=' EXP2='~'"~'') `;
    expect(flat(source)).toBe(`SELECT a.x FROM a WHERE a.x = '"'`);
  });

  it('quotes in standard SQL only the names that need it', () => {
    const source = `PBSELECT(${tables('Order Details')} COLUMN(NAME="Order Details.Id") COLUMN(NAME="Order Details.user")) ORDER(NAME="Order Details.Unit Price" ASC=yes)`;
    expect(flat(source)).toBe(
      'SELECT "Order Details".Id, "Order Details"."user" FROM "Order Details" ORDER BY "Order Details"."Unit Price" ASC',
    );
  });

  it('joins each optional table after those that it hangs from, on all its conditions', () => {
    const joins = [
      join('c.b', 'b.id', 'OUTER2="b.id"'),
      join('a.x', 'b.x', 'OUTER1="a.x"'),
      join('a.y', 'b.y', 'OUTER1="a.y"'),
      join('d.a', 'a.id'),
    ];
    expect(
      flat(`PBSELECT(${tables('c', 'b', 'a', 'e', 'd')} COLUMN(NAME="a.id") ${joins.join('')})`),
    ).toBe(
      'SELECT a.id FROM a INNER JOIN d ON d.a = a.id CROSS JOIN e LEFT OUTER JOIN b ON a.x = b.x AND a.y = b.y LEFT OUTER JOIN c ON c.b = b.id',
    );
  });

  it('keeps an OR among the conditions from undoing a join', () => {
    const joins = join('a.x', 'b.x', 'OUTER1="a.x"') + join('b.y', 'c.y');
    const where =
      'WHERE(EXP1="a.x" OP="=" EXP2="1" LOGIC="Or") WHERE(EXP1="a.x" OP="is" EXP2="null")';
    expect(
      flat(`PBSELECT(${tables('a', 'b', 'c')} COLUMN(NAME="a.x") ${joins} ${where})`),
    ).toContain('WHERE b.y = c.y AND (a.x = 1 OR a.x is null)');
  });

  it.each([
    [`PBSELECT(${tables('a')})`, 'it has no column'],
    [`PBSELECT(${tables('a')} COLUMN(NAME="a.x"`, 'brackets do not match'],
    [`PBSELECT(${tables('a')} COLUMN(NAME="a.x")))`, 'brackets do not match'],
    [`PBSELECT(${tables('a')} COLUMN(NAME="a.x") PIVOT(NAME="x"))`, 'PIVOT(…) is not known'],
    ['PBSELECT('.repeat(5000), 'nested too deeply'],
    [
      `PBSELECT(${tables('a', 'b')} COLUMN(NAME="a.x") ${join('a.x', 'b.x', 'OUTER1="a.x"')} ${join('a.y', 'b.y', 'OUTER2="b.y"')})`,
      'run in a circle',
    ],
  ])('is refused when it makes no sense (%#)', (source, fault) => {
    expect(() => flat(source)).toThrow(fault);
  });

  it('gives SQL or a failure when it is cut short or altered', () => {
    const place = fc.nat(DRAWN.length);
    const dialect = fc.constantFrom('standard', 'sqlite', 'postgres', 'mysql', 'mssql');
    const junk = fc.string({ unit: fc.constantFrom(...'()"~=.\':[x '), maxLength: 3 });
    const property = fc.property(place, place, junk, dialect, (at, length, text, name) => {
      try {
        flat(DRAWN.slice(0, at) + text + DRAWN.slice(at + length), name);
        return true;
      } catch (error) {
        return isFailure(error);
      }
    });
    fc.assert(property, { seed: 7, numRuns: 1000 });
  });
});

describe('typed SQL', () => {
  it('is shown as it was written', () => {
    const sql = "select [a b], {fn now()}\tfrom t where x = ':y' -- note\n and z = :z";
    expect(sqlOf(report({ retrieve: sql }))).toBe(sql);
  });

  it('keeps "text" a string in MySQL unless the query quotes its names that way', () => {
    expect(flat('select a from t where b = "x"', 'mysql')).toBe('select a from t where b = "x"');
    expect(flat('select "t"."a" from "t"', 'mysql')).toBe('select `t`.`a` from `t`');
  });

  it('loses its ODBC escapes where they mean nothing', () => {
    const sql = "select {fn abs(x)} from t where d > {d '2024-03-01'} and s = '{d}'";
    expect(flat(sql, 'postgres')).toBe(
      "select abs(x) from t where d > DATE '2024-03-01' and s = '{d}'",
    );
  });
});

describe('a stored procedure', () => {
  const procedure = "2 execute dbo.list_sales;1 @shop = :a_shop, @note = 'a, b' ";

  it.each([
    ['mssql', "EXEC dbo.list_sales @shop = :a_shop, @note = 'a, b'"],
    ['mysql', "CALL dbo.list_sales(:a_shop, 'a, b')"],
    ['postgres', "SELECT * FROM dbo.list_sales(:a_shop, 'a, b')"],
  ])('is called in the way of %s', (dialect, sql) => {
    expect(sqlOf(report({ procedure }), dialect)).toBe(sql);
  });

  it('may have no parameters, or have them in brackets', () => {
    expect(sqlOf(report({ procedure: '1 execute all_shops;0 ' }))).toBe('CALL all_shops()');
    expect(sqlOf(report({ procedure: '1 execute P.Q;0(:a, :b)' }))).toBe('CALL P.Q(:a, :b)');
  });

  it('is refused for SQLite', () => {
    expect(() => sqlOf(report({ procedure }), 'sqlite')).toThrow('SQLite has no procedures');
  });
});

it('an external DataWindow has no SQL', () => {
  expect(sqlOf(report({}))).toBeUndefined();
});
