-- Made-up data. To make the database again: rm library.db && sqlite3 library.db < library.sql
PRAGMA page_size = 1024;

CREATE TABLE branch (id integer PRIMARY KEY, name varchar(30) NOT NULL);
INSERT INTO branch VALUES (1, 'Central'), (2, 'Harbour'), (3, 'Old Mill'), (4, 'Van');

CREATE TABLE category (code char(1) PRIMARY KEY, name varchar(20) NOT NULL);
INSERT INTO category VALUES ('G', 'Garden'), ('K', 'Kitchen'), ('O', 'Outdoors'), ('W', 'Workshop');

CREATE TABLE item (id integer PRIMARY KEY, name varchar(40) NOT NULL, category char(1) NOT NULL);
INSERT INTO item VALUES
  (1, 'Cordless drill', 'W'),
  (2, 'Hedge trimmer', 'G'),
  (3, 'Four-person tent', 'O'),
  (4, 'Pasta machine', 'K'),
  (5, 'Orbital sander', 'W'),
  (6, 'Apple press', 'K'),
  (7, 'Lawn aerator', 'G'),
  (8, 'Telescope', 'O');

CREATE TABLE loan (
  id integer PRIMARY KEY,
  branch_id integer NOT NULL,
  item_id integer NOT NULL,
  card char(6) NOT NULL,
  lent date NOT NULL,
  returned date,
  fee decimal(8, 2) NOT NULL
);
INSERT INTO loan VALUES
  (1, 1, 5, '004417', '2024-02-26', '2024-03-02', 4.50),
  (2, 1, 1, '000932', '2024-03-01', '2024-03-04', 3.60),
  (3, 2, 3, '012075', '2024-03-02', '2024-03-19', 25.50),
  (4, 3, 2, '007311', '2024-03-04', '2024-03-06', 4.20),
  (5, 1, 4, '010648', '2024-03-05', '2024-03-12', 5.25),
  (6, 2, 8, '000932', '2024-03-08', '2024-03-11', 7.50),
  (7, 4, 7, '003590', '2024-03-09', '2024-03-10', 2.80),
  (8, 3, 7, '008126', '2024-03-11', '2024-03-13', 5.60),
  (9, 1, 5, '012075', '2024-03-12', '2024-03-29', 15.30),
  (10, 3, 6, '004417', '2024-03-15', '2024-03-18', 9.00),
  (11, 2, 1, '005803', '2024-03-18', '2024-03-22', 4.80),
  (12, 1, 2, '003590', '2024-03-22', '2024-03-25', 6.30),
  (13, 2, 4, '008126', '2024-03-26', NULL, 3.75),
  (14, 3, 3, '010648', '2024-03-28', NULL, 6.00),
  (15, 1, 8, '007311', '2024-03-29', NULL, 7.50);
