BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL,
	PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0002');
CREATE TABLE backtest_portfolios (
	day DATE NOT NULL,
	division VARCHAR NOT NULL,
	held TEXT NOT NULL,
	CONSTRAINT pk_backtest_portfolios PRIMARY KEY (day, division)
);
INSERT INTO "backtest_portfolios" VALUES('2027-01-12','mbsd','[{"01F050619":[100.0,5.0,7]},{"ALFA":{"01F050619":-4000000},"BRVO":{"01F050619":3750000},"CHAR":{"01F050619":-2750000},"FUND":{"01F050619":3000000}},{}]');
INSERT INTO "backtest_portfolios" VALUES('2027-01-13','mbsd','[{"01F050619":[100.0,5.0,7]},{"ALFA":{"01F050619":-4000000},"BRVO":{"01F050619":3750000},"CHAR":{"01F050619":-2750000},"FUND":{"01F050619":3000000}},{}]');
INSERT INTO "backtest_portfolios" VALUES('2027-01-14','mbsd','[{"01F050619":[100.0,5.0,7]},{"ALFA":{"01F050619":-4000000},"BRVO":{"01F050619":3750000},"CHAR":{"01F050619":-2750000},"FUND":{"01F050619":3000000}},{}]');
CREATE TABLE bilateral_results (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	loss VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	result BIGINT NOT NULL,
	delivers BIGINT NOT NULL,
	CONSTRAINT pk_bilateral_results PRIMARY KEY (seq),
	CONSTRAINT fk_bilateral_results_loss FOREIGN KEY(loss) REFERENCES losses (id),
	CONSTRAINT fk_bilateral_results_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE breaks (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	id VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	report VARCHAR NOT NULL,
	since DATE NOT NULL,
	day DATE NOT NULL,
	kind TEXT NOT NULL,
	ref TEXT,
	ficc_id TEXT,
	what TEXT NOT NULL,
	field VARCHAR NOT NULL,
	book TEXT,
	ficc TEXT,
	difference TEXT,
	amount BIGINT,
	cause TEXT,
	why TEXT,
	fix TEXT,
	note TEXT,
	status VARCHAR NOT NULL,
	CONSTRAINT pk_breaks PRIMARY KEY (seq),
	CONSTRAINT ck_breaks_status CHECK (status = 'open' OR status = 'explained' OR status = 'cleared'),
	CONSTRAINT uq_breaks_id UNIQUE (id),
	CONSTRAINT fk_breaks_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE cancel_requests (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	target VARCHAR NOT NULL,
	division VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	awaits VARCHAR NOT NULL,
	security TEXT NOT NULL,
	par BIGINT NOT NULL,
	closes DATETIME,
	status VARCHAR NOT NULL,
	reason TEXT,
	CONSTRAINT pk_cancel_requests PRIMARY KEY (seq),
	CONSTRAINT ck_cancel_requests_status CHECK (status = 'requested' OR status = 'dk' OR status = 'agreed' OR status = 'withdrawn'),
	CONSTRAINT fk_cancel_requests_member FOREIGN KEY(member) REFERENCES members (id),
	CONSTRAINT fk_cancel_requests_awaits FOREIGN KEY(awaits) REFERENCES members (id)
);
INSERT INTO "cancel_requests" VALUES(1,'2027-01-11 09:00:00.000000','T5','mbsd','BRVO','CHAR','UMBS 30 5.0 Jan',100000000,'2027-01-19 00:00:00.000000','requested',NULL);
CREATE TABLE cash (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	division VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	code VARCHAR NOT NULL,
	amount BIGINT NOT NULL,
	payable DATE,
	cycle VARCHAR NOT NULL,
	ref VARCHAR NOT NULL,
	status VARCHAR NOT NULL,
	formula TEXT NOT NULL,
	paid_on DATE,
	statement DATE,
	CONSTRAINT pk_cash PRIMARY KEY (seq),
	CONSTRAINT ck_cash_status CHECK (status = 'due' OR status = 'paid')
);
INSERT INTO "cash" VALUES(1,'2027-01-11 12:00:00.000000','gsd','DLRA','MARK',19725000,'2027-01-11','intraday','R2','paid','System value 10,206,250.00 × (1 + 0% × 9 / 360) − end money 10,009,000.00','2027-01-11',NULL);
INSERT INTO "cash" VALUES(2,'2027-01-11 12:00:00.000000','gsd','DLRB','MARK',-19725000,'2027-01-11','intraday','R2','paid','−(System value 10,206,250.00 × (1 + 0% × 9 / 360) − end money 10,009,000.00)','2027-01-11',NULL);
INSERT INTO "cash" VALUES(3,'2027-01-11 12:00:00.000000','gsd','DLRB','MARK',10428611,'2027-01-11','intraday','R3','paid','System value 10,206,250.00 × (1 + 0% × 2 / 360) − end money 10,101,963.89','2027-01-11',NULL);
INSERT INTO "cash" VALUES(4,'2027-01-11 12:00:00.000000','gsd','DLRA','MARK',-10428611,'2027-01-11','intraday','R3','paid','−(System value 10,206,250.00 × (1 + 0% × 2 / 360) − end money 10,101,963.89)','2027-01-11',NULL);
INSERT INTO "cash" VALUES(5,'2027-01-11 12:00:00.000000','gsd','DLRA','MARK',-20625000,'2027-01-11','intraday','R2-START-D','paid','Money 10,000,000.00 − system value 10,206,250.00','2027-01-11',NULL);
INSERT INTO "cash" VALUES(6,'2027-01-11 12:00:00.000000','gsd','DLRB','MARK',20625000,'2027-01-11','intraday','R2-START-R','paid','System value 10,206,250.00 − money 10,000,000.00','2027-01-11',NULL);
INSERT INTO "cash" VALUES(7,'2027-01-11 12:00:00.000000','gsd','DLRB','MARK',-10625000,'2027-01-11','intraday','R3-START-D','paid','Money 10,100,000.00 − system value 10,206,250.00','2027-01-11',NULL);
INSERT INTO "cash" VALUES(8,'2027-01-11 12:00:00.000000','gsd','DLRA','MARK',10625000,'2027-01-11','intraday','R3-START-R','paid','System value 10,206,250.00 − money 10,100,000.00','2027-01-11',NULL);
INSERT INTO "cash" VALUES(9,'2027-01-11 15:32:00.000000','gsd','DLRA','PAIR',-10000000,'2027-01-11','intraday','R2-START-D','paid','10,000,000.00 for R2-START-D − 10,100,000.00 for R3-START-R','2027-01-11',NULL);
INSERT INTO "cash" VALUES(10,'2027-01-11 16:00:00.000000','mbsd','BRVO','TBA',-750000,'2027-01-14','start-of-day','T1-B','paid','3,000,000.00 at 100 system price − 3,007,500.00 at 100.25 own price, on 3,000,000 par','2027-01-14',NULL);
INSERT INTO "cash" VALUES(11,'2027-01-11 16:00:00.000000','mbsd','ALFA','TBA',750000,'2027-01-14','start-of-day','T1-S','paid','3,007,500.00 at 100.25 own price − 3,000,000.00 at 100 system price, on 3,000,000 par','2027-01-14',NULL);
INSERT INTO "cash" VALUES(12,'2027-01-11 20:00:00.000000','gsd','DLRB','FAIL',27778,'2027-02-12','start-of-day','R2-START-R','due','10,000,000.00 × (1%) / 360, 2027-01-11 to 2027-01-12',NULL,NULL);
INSERT INTO "cash" VALUES(13,'2027-01-11 20:00:00.000000','gsd','DLRB','FAIL',-28056,'2027-02-12','start-of-day','R3-START-D','due','10,100,000.00 × (1%) / 360, 2027-01-11 to 2027-01-12',NULL,NULL);
INSERT INTO "cash" VALUES(14,'2027-01-11 20:00:00.000000','gsd','FICC','FAIL',278,'2027-02-12','start-of-day','FICC','due','Members'' debits of 280.56 less their credits of 277.78',NULL,NULL);
INSERT INTO "cash" VALUES(15,'2027-01-11 20:00:00.000000','gsd','DLRB','TAP',10000000,'2027-01-12','start-of-day','R2-START-R','paid','Contract money +100,000.00 of 2 items − system value 0.00 of 0 91282CJL6 at 101-16','2027-01-12',NULL);
INSERT INTO "cash" VALUES(16,'2027-01-11 20:00:00.000000','gsd','DLRA','RETURN',703611,'2027-01-12','start-of-day','MARKS-270111','paid','−(-7,036.11 of marks on 2027-01-11)','2027-01-12',NULL);
INSERT INTO "cash" VALUES(17,'2027-01-11 20:00:00.000000','gsd','DLRB','RETURN',-703611,'2027-01-12','start-of-day','MARKS-270111','paid','−(+7,036.11 of marks on 2027-01-11)','2027-01-12',NULL);
INSERT INTO "cash" VALUES(18,'2027-01-11 20:00:00.000000','gsd','DLRA','INT',70,'2027-01-12','start-of-day','MARKS-270111','paid','−(-7,036.11 of marks on 2027-01-11) × 3.6% × 1 / 360','2027-01-12',NULL);
INSERT INTO "cash" VALUES(19,'2027-01-11 20:00:00.000000','gsd','DLRB','INT',-70,'2027-01-12','start-of-day','MARKS-270111','paid','−(+7,036.11 of marks on 2027-01-11) × 3.6% × 1 / 360','2027-01-12',NULL);
INSERT INTO "cash" VALUES(20,'2027-01-11 20:00:00.000000','gsd','DLRA','MARK',19858929,'2027-01-12','start-of-day','R2','paid','System value 10,207,589.29 × (1 + 0% × 8 / 360) − end money 10,009,000.00','2027-01-12',NULL);
INSERT INTO "cash" VALUES(21,'2027-01-11 20:00:00.000000','gsd','DLRB','MARK',-19858929,'2027-01-12','start-of-day','R2','paid','−(System value 10,207,589.29 × (1 + 0% × 8 / 360) − end money 10,009,000.00)','2027-01-12',NULL);
INSERT INTO "cash" VALUES(22,'2027-01-11 20:00:00.000000','gsd','DLRB','MARK',10562540,'2027-01-12','start-of-day','R3','paid','System value 10,207,589.29 × (1 + 0% × 1 / 360) − end money 10,101,963.89','2027-01-12',NULL);
INSERT INTO "cash" VALUES(23,'2027-01-11 20:00:00.000000','gsd','DLRA','MARK',-10562540,'2027-01-12','start-of-day','R3','paid','−(System value 10,207,589.29 × (1 + 0% × 1 / 360) − end money 10,101,963.89)','2027-01-12',NULL);
INSERT INTO "cash" VALUES(24,'2027-01-12 20:00:00.000000','gsd','DLRA','TAP',-10696468,'2027-01-13','start-of-day','GSD5','paid','Contract money +10,101,963.89 of 1 item − system value +10,208,928.57 of 10,000,000 91282CJL6 at 101-16','2027-01-13',NULL);
INSERT INTO "cash" VALUES(25,'2027-01-12 20:00:00.000000','gsd','DLRB','TAP',10696468,'2027-01-13','start-of-day','GSD6','paid','Contract money -10,101,963.89 of 1 item − system value -10,208,928.57 of -10,000,000 91282CJL6 at 101-16','2027-01-13',NULL);
INSERT INTO "cash" VALUES(26,'2027-01-12 20:00:00.000000','gsd','DLRA','RETURN',-9296389,'2027-01-13','start-of-day','MARKS-270112','paid','−(+92,963.89 of marks on 2027-01-12)','2027-01-13',NULL);
INSERT INTO "cash" VALUES(27,'2027-01-12 20:00:00.000000','gsd','DLRB','RETURN',9296389,'2027-01-13','start-of-day','MARKS-270112','paid','−(-92,963.89 of marks on 2027-01-12)','2027-01-13',NULL);
INSERT INTO "cash" VALUES(28,'2027-01-12 20:00:00.000000','gsd','DLRA','INT',-930,'2027-01-13','start-of-day','MARKS-270112','paid','−(+92,963.89 of marks on 2027-01-12) × 3.6% × 1 / 360','2027-01-13',NULL);
INSERT INTO "cash" VALUES(29,'2027-01-12 20:00:00.000000','gsd','DLRB','INT',930,'2027-01-13','start-of-day','MARKS-270112','paid','−(-92,963.89 of marks on 2027-01-12) × 3.6% × 1 / 360','2027-01-13',NULL);
INSERT INTO "cash" VALUES(30,'2027-01-12 20:00:00.000000','gsd','DLRA','MARK',19992857,'2027-01-13','start-of-day','R2','paid','System value 10,208,928.57 × (1 + 0% × 7 / 360) − end money 10,009,000.00','2027-01-13',NULL);
INSERT INTO "cash" VALUES(31,'2027-01-12 20:00:00.000000','gsd','DLRB','MARK',-19992857,'2027-01-13','start-of-day','R2','paid','−(System value 10,208,928.57 × (1 + 0% × 7 / 360) − end money 10,009,000.00)','2027-01-13',NULL);
INSERT INTO "cash" VALUES(32,'2027-01-13 14:00:00.000000','mbsd','ALFA','TAP',140625,'2027-01-14','start-of-day','PID2','paid','601,083.33 at 100 system price − 599,677.08 at 99.765625 own price, on 600,000.00 current face with interest','2027-01-14',NULL);
INSERT INTO "cash" VALUES(33,'2027-01-13 14:00:00.000000','mbsd','ALFA','TAP',93761,'2027-01-14','start-of-day','PID4','paid','400,772.31 at 100 system price − 399,834.70 at 99.765625 own price, on 400,050.00 current face with interest','2027-01-14',NULL);
INSERT INTO "cash" VALUES(34,'2027-01-13 14:00:00.000000','mbsd','ALFA','VAR',-12,'2027-01-14','start-of-day','L1','paid','(100 system price − 99.765625 own price) / 100 × -50.00 current face not delivered','2027-01-14',NULL);
INSERT INTO "cash" VALUES(35,'2027-01-13 16:30:00.000000','mbsd','ALFA','DNA',234375,'2027-01-14','start-of-day','D1','paid','1,000,000.00 (1,000,000 at 100) − 997,656.25 (1,000,000 at 99.765625)','2027-01-14',NULL);
INSERT INTO "cash" VALUES(36,'2027-01-13 16:30:00.000000','mbsd','CHAR','RPC',-468750,'2027-01-14','start-of-day','T2-S','paid','1,995,312.50 at 99.765625 own price − 2,000,000.00 at 100 system price, on 2,000,000 par','2027-01-14',NULL);
INSERT INTO "cash" VALUES(37,'2027-01-13 20:00:00.000000','gsd','DLRA','FAIL',-28358,'2027-02-12','start-of-day','GSD5','due','10,208,928.57 × (1%) / 360, 2027-01-13 to 2027-01-14',NULL,NULL);
INSERT INTO "cash" VALUES(38,'2027-01-13 20:00:00.000000','gsd','DLRB','FAIL',28358,'2027-02-12','start-of-day','GSD6','due','10,208,928.57 × (1%) / 360, 2027-01-13 to 2027-01-14',NULL,NULL);
INSERT INTO "cash" VALUES(39,'2027-01-13 20:00:00.000000','gsd','DLRA','TAP',-133929,'2027-01-14','start-of-day','GSD7','paid','Contract money +10,208,928.57 of 1 item − system value +10,210,267.86 of 10,000,000 91282CJL6 at 101-16','2027-01-14',NULL);
INSERT INTO "cash" VALUES(40,'2027-01-13 20:00:00.000000','gsd','DLRB','TAP',133929,'2027-01-14','start-of-day','GSD8','paid','Contract money -10,208,928.57 of 1 item − system value -10,210,267.86 of -10,000,000 91282CJL6 at 101-16','2027-01-14',NULL);
INSERT INTO "cash" VALUES(41,'2027-01-13 20:00:00.000000','gsd','DLRA','RETURN',-19992857,'2027-01-14','start-of-day','MARKS-270113','paid','−(+199,928.57 of marks on 2027-01-13)','2027-01-14',NULL);
INSERT INTO "cash" VALUES(42,'2027-01-13 20:00:00.000000','gsd','DLRB','RETURN',19992857,'2027-01-14','start-of-day','MARKS-270113','paid','−(-199,928.57 of marks on 2027-01-13)','2027-01-14',NULL);
INSERT INTO "cash" VALUES(43,'2027-01-13 20:00:00.000000','gsd','DLRA','INT',-1999,'2027-01-14','start-of-day','MARKS-270113','paid','−(+199,928.57 of marks on 2027-01-13) × 3.6% × 1 / 360','2027-01-14',NULL);
INSERT INTO "cash" VALUES(44,'2027-01-13 20:00:00.000000','gsd','DLRB','INT',1999,'2027-01-14','start-of-day','MARKS-270113','paid','−(-199,928.57 of marks on 2027-01-13) × 3.6% × 1 / 360','2027-01-14',NULL);
INSERT INTO "cash" VALUES(45,'2027-01-13 20:00:00.000000','gsd','DLRA','MARK',20126786,'2027-01-14','start-of-day','R2','paid','System value 10,210,267.86 × (1 + 0% × 6 / 360) − end money 10,009,000.00','2027-01-14',NULL);
INSERT INTO "cash" VALUES(46,'2027-01-13 20:00:00.000000','gsd','DLRB','MARK',-20126786,'2027-01-14','start-of-day','R2','paid','−(System value 10,210,267.86 × (1 + 0% × 6 / 360) − end money 10,009,000.00)','2027-01-14',NULL);
CREATE TABLE ccs (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	id VARCHAR NOT NULL,
	lot VARCHAR,
	poid VARCHAR,
	member VARCHAR NOT NULL,
	acts_on VARCHAR NOT NULL,
	cancelled TEXT NOT NULL,
	replaced TEXT NOT NULL,
	deliver DATE NOT NULL,
	variance BIGINT NOT NULL,
	grants_exception BOOLEAN NOT NULL,
	status VARCHAR NOT NULL,
	CONSTRAINT pk_ccs PRIMARY KEY (seq),
	CONSTRAINT uq_ccs_id UNIQUE (id),
	CONSTRAINT fk_ccs_lot FOREIGN KEY(lot) REFERENCES lots (id)
);
INSERT INTO "ccs" VALUES(1,'2027-01-12 09:00:00.000000','C1','L2',NULL,'ALFA','PIDs','MA0004','MA0007:400000','2027-01-21',0,0,'applied');
CREATE TABLE cdrs (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	member VARCHAR NOT NULL,
	pool VARCHAR,
	cusip VARCHAR,
	status VARCHAR NOT NULL,
	released_at DATETIME,
	CONSTRAINT pk_cdrs PRIMARY KEY (seq),
	CONSTRAINT ck_cdrs_status CHECK (status = 'active' OR status = 'released'),
	CONSTRAINT fk_cdrs_member FOREIGN KEY(member) REFERENCES members (id),
	CONSTRAINT fk_cdrs_pool FOREIGN KEY(pool) REFERENCES pools (number)
);
CREATE TABLE close_out_costs (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	division VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	code VARCHAR NOT NULL,
	amount BIGINT NOT NULL,
	formula TEXT NOT NULL,
	CONSTRAINT pk_close_out_costs PRIMARY KEY (seq),
	CONSTRAINT fk_close_out_costs_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE close_out_watch (
	division VARCHAR NOT NULL,
	cash_through INTEGER NOT NULL,
	finished_at DATETIME,
	CONSTRAINT pk_close_out_watch PRIMARY KEY (division)
);
CREATE TABLE closed_positions (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	division VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	cusip VARCHAR NOT NULL,
	security TEXT NOT NULL,
	face BIGINT NOT NULL,
	price BIGINT,
	result BIGINT NOT NULL,
	CONSTRAINT pk_closed_positions PRIMARY KEY (seq),
	CONSTRAINT fk_closed_positions_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE counters (
	prefix VARCHAR NOT NULL,
	last INTEGER NOT NULL,
	CONSTRAINT pk_counters PRIMARY KEY (prefix)
);
INSERT INTO "counters" VALUES('CT',1000);
CREATE TABLE curve (
	day DATE NOT NULL,
	months BIGINT NOT NULL,
	value BIGINT NOT NULL,
	CONSTRAINT pk_curve PRIMARY KEY (day, months)
);
CREATE TABLE defaults (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	division VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	period INTEGER,
	prices VARCHAR NOT NULL,
	mark BIGINT NOT NULL,
	cash BIGINT NOT NULL,
	deposit BIGINT NOT NULL,
	purchases BIGINT NOT NULL,
	cash_through INTEGER,
	CONSTRAINT pk_defaults PRIMARY KEY (seq),
	CONSTRAINT uq_defaults_division_member UNIQUE (division, member),
	CONSTRAINT fk_defaults_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE desk (
	member VARCHAR NOT NULL,
	account VARCHAR NOT NULL,
	opened DATETIME,
	CONSTRAINT pk_desk PRIMARY KEY (member)
);
CREATE TABLE distributions (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	pool VARCHAR NOT NULL,
	month DATE NOT NULL,
	ref VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	principal BIGINT NOT NULL,
	interest BIGINT NOT NULL,
	line INTEGER NOT NULL,
	CONSTRAINT pk_distributions PRIMARY KEY (seq),
	CONSTRAINT fk_distributions_pool FOREIGN KEY(pool) REFERENCES pools (number)
);
CREATE TABLE dks (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	target VARCHAR NOT NULL,
	lot VARCHAR NOT NULL,
	pools TEXT NOT NULL,
	reason TEXT,
	member VARCHAR,
	CONSTRAINT pk_dks PRIMARY KEY (seq),
	CONSTRAINT fk_dks_lot FOREIGN KEY(lot) REFERENCES lots (id)
);
INSERT INTO "dks" VALUES(1,'2027-01-12 09:00:00.000000','L4','L4','MA0006','Wrong pool',NULL);
CREATE TABLE dna_legs (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	dna VARCHAR NOT NULL,
	obligation VARCHAR NOT NULL,
	side VARCHAR NOT NULL,
	par BIGINT NOT NULL,
	price BIGINT NOT NULL,
	CONSTRAINT pk_dna_legs PRIMARY KEY (seq),
	CONSTRAINT fk_dna_legs_dna FOREIGN KEY(dna) REFERENCES dnas (id),
	CONSTRAINT fk_dna_legs_obligation FOREIGN KEY(obligation) REFERENCES obligations (id)
);
INSERT INTO "dna_legs" VALUES(1,'2027-01-12 09:00:00.000000','D1','ALFA-01F050619-270114','sell',100000000,100000000000);
INSERT INTO "dna_legs" VALUES(2,'2027-01-12 09:00:00.000000','D1','T2-B','buy',100000000,99765625000);
CREATE TABLE dnas (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	id VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	security TEXT NOT NULL,
	cusip VARCHAR NOT NULL,
	settle DATE NOT NULL,
	par BIGINT NOT NULL,
	cash BIGINT NOT NULL,
	sells TEXT NOT NULL,
	buys TEXT NOT NULL,
	status VARCHAR NOT NULL,
	ended_at DATETIME,
	CONSTRAINT pk_dnas PRIMARY KEY (seq),
	CONSTRAINT ck_dnas_status CHECK (status = 'assigned' OR status = 'settled' OR status = 'cancelled'),
	CONSTRAINT uq_dnas_id UNIQUE (id),
	CONSTRAINT fk_dnas_member FOREIGN KEY(member) REFERENCES members (id)
);
INSERT INTO "dnas" VALUES(1,'2027-01-12 09:00:00.000000','D1','ALFA','UMBS 30 5.0 Jan','01F050619','2027-01-14',100000000,234375,'ALFA-01F050619-270114:1mm','T2-B:1mm','settled','2027-01-13 16:30:00.000000');
CREATE TABLE epn_messages (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	member VARCHAR NOT NULL,
	type VARCHAR NOT NULL,
	internal_id TEXT,
	lot_id TEXT NOT NULL,
	digest VARCHAR NOT NULL,
	made VARCHAR NOT NULL,
	CONSTRAINT pk_epn_messages PRIMARY KEY (seq)
);
CREATE TABLE event_periods (
	division VARCHAR NOT NULL,
	number INTEGER NOT NULL,
	first DATE NOT NULL,
	last DATE NOT NULL,
	CONSTRAINT pk_event_periods PRIMARY KEY (division, number)
);
INSERT INTO "event_periods" VALUES('mbsd',1,'2027-01-14','2027-01-28');
CREATE TABLE events (
	day DATE NOT NULL,
	"key" VARCHAR NOT NULL,
	at DATETIME NOT NULL,
	position INTEGER NOT NULL,
	division VARCHAR NOT NULL,
	name TEXT NOT NULL,
	is_cutoff BOOLEAN NOT NULL,
	status VARCHAR NOT NULL,
	result TEXT,
	CONSTRAINT pk_events PRIMARY KEY (day, "key"),
	CONSTRAINT ck_events_status CHECK (status = 'pending' OR status = 'done' OR status = 'suspended')
);
INSERT INTO "events" VALUES('2027-01-11','cash-settlement','2027-01-11 10:00:00.000000',4,'mbsd','Cash settlement',0,'done','Nothing to pay.');
INSERT INTO "events" VALUES('2027-01-11','start-of-day-fos','2027-01-11 10:00:00.000000',5,'gsd','Start-of-day FOS',0,'done','Nothing to pay.');
INSERT INTO "events" VALUES('2027-01-11','risk-mark-10','2027-01-11 10:00:00.000000',6,'both','Hourly risk mark',0,'done','No requirements yet.');
INSERT INTO "events" VALUES('2027-01-11','risk-mark-11','2027-01-11 11:00:00.000000',7,'both','Hourly risk mark',0,'done','No requirements yet.');
INSERT INTO "events" VALUES('2027-01-11','intraday-marks','2027-01-11 12:00:00.000000',8,'gsd','Intraday marks',0,'done','8 positions marked; $614,036.11 changes hands.');
INSERT INTO "events" VALUES('2027-01-11','risk-mark-12','2027-01-11 12:00:00.000000',9,'both','Hourly risk mark',0,'done','No requirements yet.');
INSERT INTO "events" VALUES('2027-01-11','cc-cutoff','2027-01-11 12:15:00.000000',10,'mbsd','CC cutoff',1,'done','0 CCs today; later ones deliver from Thu 14 Jan.');
INSERT INTO "events" VALUES('2027-01-11','risk-mark-13','2027-01-11 13:00:00.000000',11,'both','Hourly risk mark',0,'done','No requirements yet.');
INSERT INTO "events" VALUES('2027-01-11','pool-net','2027-01-11 14:00:00.000000',12,'mbsd','Pool net',1,'done','No PIDs due.');
INSERT INTO "events" VALUES('2027-01-11','risk-mark-14','2027-01-11 14:00:00.000000',13,'both','Hourly risk mark',0,'done','No requirements yet.');
INSERT INTO "events" VALUES('2027-01-11','allocation-cutoff','2027-01-11 15:00:00.000000',14,'mbsd','Allocation cutoff',1,'done','Every sell that is due is allocated.');
INSERT INTO "events" VALUES('2027-01-11','risk-mark-15','2027-01-11 15:00:00.000000',15,'both','Hourly risk mark',0,'done','No requirements yet.');
INSERT INTO "events" VALUES('2027-01-11','reasonable-efforts','2027-01-11 15:01:00.000000',16,'gsd','Reasonable efforts begin',0,'done','Later trades need agreement. 2 deliveries open, $20,100,000.00.');
INSERT INTO "events" VALUES('2027-01-11','mbsd-fails','2027-01-11 15:30:00.000000',17,'mbsd','Fedwire closes',0,'done','Nothing is failing.');
INSERT INTO "events" VALUES('2027-01-11','gsd-fails','2027-01-11 15:30:00.000000',18,'gsd','Reversal period ends',1,'done','2 deliveries failing, $20,100,000.00.');
INSERT INTO "events" VALUES('2027-01-11','pair-off','2027-01-11 15:32:00.000000',19,'gsd','Pair-off',0,'done','1 pair for 1 member, 10mm par: $0.00 credited, $100,000.00 debited. The rest comes as the contras settle.');
INSERT INTO "events" VALUES('2027-01-11','tba-net','2027-01-11 16:00:00.000000',20,'mbsd','TBA net, Class A',1,'done','2 SBOD sides of 6mm netted to 2 SBONs of 6mm; $7,500.00 of TBA credits.');
INSERT INTO "events" VALUES('2027-01-11','fos-figures','2027-01-11 16:00:00.000000',21,'gsd','FOS figures to banks',0,'done','2 members at 2 banks; their debits are $107,036.11.');
INSERT INTO "events" VALUES('2027-01-11','risk-mark-16','2027-01-11 16:00:00.000000',22,'both','Hourly risk mark',0,'done','No requirements yet.');
INSERT INTO "events" VALUES('2027-01-11','pool-conversion','2027-01-11 16:30:00.000000',25,'mbsd','Pool conversion',1,'done','No PIDs due.');
INSERT INTO "events" VALUES('2027-01-11','intraday-fos','2027-01-11 16:30:00.000000',27,'gsd','Intraday FOS',0,'done','9 lines paid through 2 banks: $7,036.11 out, $107,036.11 in.');
INSERT INTO "events" VALUES('2027-01-11','last-late-settlement','2027-01-11 17:00:00.000000',28,'gsd','Last late settlement',0,'done','1 delivery failing, $10,100,000.00.');
INSERT INTO "events" VALUES('2027-01-11','night-net','2027-01-11 20:00:00.000000',29,'gsd','Night net and marks',0,'done','0 legs and 2 failing obligations became 0 obligations; TAP $100,000.00. Marks $304,214.69. Fails charges $277.78.');
INSERT INTO "events" VALUES('2027-01-11','option-expiry','2027-01-11 20:00:00.000000',30,'mbsd','Option expiry',0,'done','No option expires.');
INSERT INTO "events" VALUES('2027-01-11','end-of-day','2027-01-11 20:00:00.000000',31,'both','End of day',0,'done','The next business day is Tue 12 Jan.');
INSERT INTO "events" VALUES('2027-01-12','start-of-day','2027-01-12 07:00:00.000000',0,'both','Start of day',0,'done','Class A 48-hour day.');
INSERT INTO "events" VALUES('2027-01-12','clearing-fund','2027-01-12 07:00:00.000000',1,'both','Clearing Fund requirements',0,'done','MBSD requires $600,000.00; GSD requires $600,000.00.');
INSERT INTO "events" VALUES('2027-01-12','fedwire-opens','2027-01-12 08:30:00.000000',2,'both','Fedwire opens',0,'done','Open.');
INSERT INTO "events" VALUES('2027-01-12','risk-mark-09','2027-01-12 09:00:00.000000',3,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-12','cash-settlement','2027-01-12 10:00:00.000000',4,'mbsd','Cash settlement',0,'done','Nothing to pay.');
INSERT INTO "events" VALUES('2027-01-12','start-of-day-fos','2027-01-12 10:00:00.000000',5,'gsd','Start-of-day FOS',0,'done','9 lines paid through 2 banks: $100,000.70 out, $0.70 in.');
INSERT INTO "events" VALUES('2027-01-12','risk-mark-10','2027-01-12 10:00:00.000000',6,'both','Hourly risk mark',0,'done','No new alerts.');
INSERT INTO "events" VALUES('2027-01-12','risk-mark-11','2027-01-12 11:00:00.000000',7,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-12','intraday-marks','2027-01-12 12:00:00.000000',8,'gsd','Intraday marks',0,'done','4 positions marked; $0.00 changes hands.');
INSERT INTO "events" VALUES('2027-01-12','risk-mark-12','2027-01-12 12:00:00.000000',9,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-12','cc-cutoff','2027-01-12 12:15:00.000000',10,'mbsd','CC cutoff',1,'done','1 CC today; later ones deliver from Fri 15 Jan.');
INSERT INTO "events" VALUES('2027-01-12','risk-mark-13','2027-01-12 13:00:00.000000',11,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-12','pool-net','2027-01-12 14:00:00.000000',12,'mbsd','Pool net',1,'done','No PIDs due.');
INSERT INTO "events" VALUES('2027-01-12','risk-mark-14','2027-01-12 14:00:00.000000',13,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-12','allocation-cutoff','2027-01-12 15:00:00.000000',14,'mbsd','Allocation cutoff',1,'done','2 sells with 3mm unallocated will be late.');
INSERT INTO "events" VALUES('2027-01-12','risk-mark-15','2027-01-12 15:00:00.000000',15,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-12','reasonable-efforts','2027-01-12 15:01:00.000000',16,'gsd','Reasonable efforts begin',0,'done','Later trades need agreement. Nothing is open.');
INSERT INTO "events" VALUES('2027-01-12','mbsd-fails','2027-01-12 15:30:00.000000',17,'mbsd','Fedwire closes',0,'done','Nothing is failing.');
INSERT INTO "events" VALUES('2027-01-12','gsd-fails','2027-01-12 15:30:00.000000',18,'gsd','Reversal period ends',1,'done','Nothing is failing.');
INSERT INTO "events" VALUES('2027-01-12','pair-off','2027-01-12 15:32:00.000000',19,'gsd','Pair-off',0,'done','Nothing to pair off.');
INSERT INTO "events" VALUES('2027-01-12','fos-figures','2027-01-12 16:00:00.000000',21,'gsd','FOS figures to banks',0,'done','No figures to send.');
INSERT INTO "events" VALUES('2027-01-12','risk-mark-16','2027-01-12 16:00:00.000000',22,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-12','pool-conversion','2027-01-12 16:30:00.000000',25,'mbsd','Pool conversion',1,'done','No PIDs due.');
INSERT INTO "events" VALUES('2027-01-12','intraday-fos','2027-01-12 16:30:00.000000',27,'gsd','Intraday FOS',0,'done','Nothing to pay.');
INSERT INTO "events" VALUES('2027-01-12','last-late-settlement','2027-01-12 17:00:00.000000',28,'gsd','Last late settlement',0,'done','Nothing is failing.');
INSERT INTO "events" VALUES('2027-01-12','night-net','2027-01-12 20:00:00.000000',29,'gsd','Night net and marks',0,'done','1 leg and 0 failing obligations became 2 obligations; TAP $106,964.68. Marks $199,928.57.');
INSERT INTO "events" VALUES('2027-01-12','option-expiry','2027-01-12 20:00:00.000000',30,'mbsd','Option expiry',0,'done','No option expires.');
INSERT INTO "events" VALUES('2027-01-12','end-of-day','2027-01-12 20:00:00.000000',31,'both','End of day',0,'done','The next business day is Wed 13 Jan.');
INSERT INTO "events" VALUES('2027-01-13','start-of-day','2027-01-13 07:00:00.000000',0,'both','Start of day',0,'done','Class A 24-hour day, Class B 72-hour day.');
INSERT INTO "events" VALUES('2027-01-13','clearing-fund','2027-01-13 07:00:00.000000',1,'both','Clearing Fund requirements',0,'done','MBSD requires $600,000.00; GSD requires $600,000.00.');
INSERT INTO "events" VALUES('2027-01-13','fedwire-opens','2027-01-13 08:30:00.000000',2,'both','Fedwire opens',0,'done','Open.');
INSERT INTO "events" VALUES('2027-01-13','risk-mark-09','2027-01-13 09:00:00.000000',3,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-13','cash-settlement','2027-01-13 10:00:00.000000',4,'mbsd','Cash settlement',0,'done','Nothing to pay.');
INSERT INTO "events" VALUES('2027-01-13','start-of-day-fos','2027-01-13 10:00:00.000000',5,'gsd','Start-of-day FOS',0,'done','8 lines paid through 2 banks: $9.30 out, $9.30 in.');
INSERT INTO "events" VALUES('2027-01-13','risk-mark-10','2027-01-13 10:00:00.000000',6,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-13','risk-mark-11','2027-01-13 11:00:00.000000',7,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-13','intraday-marks','2027-01-13 12:00:00.000000',8,'gsd','Intraday marks',0,'done','4 positions marked; $0.00 changes hands.');
INSERT INTO "events" VALUES('2027-01-13','risk-mark-12','2027-01-13 12:00:00.000000',9,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-13','cc-cutoff','2027-01-13 12:15:00.000000',10,'mbsd','CC cutoff',1,'done','0 CCs today; later ones deliver from Tue 19 Jan.');
INSERT INTO "events" VALUES('2027-01-13','risk-mark-13','2027-01-13 13:00:00.000000',11,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-13','pool-net','2027-01-13 14:00:00.000000',12,'mbsd','Pool net',1,'done','4 PIDs ($1,000,050.00 sold) netted to 0 POIDs; $2,343.86 of credits.');
INSERT INTO "events" VALUES('2027-01-13','risk-mark-14','2027-01-13 14:00:00.000000',13,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-13','allocation-cutoff','2027-01-13 15:00:00.000000',14,'mbsd','Allocation cutoff',1,'done','2 sells with 3mm unallocated will be late.');
INSERT INTO "events" VALUES('2027-01-13','risk-mark-15','2027-01-13 15:00:00.000000',15,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-13','reasonable-efforts','2027-01-13 15:01:00.000000',16,'gsd','Reasonable efforts begin',0,'done','Later trades need agreement. 1 delivery open, $10,208,928.57.');
INSERT INTO "events" VALUES('2027-01-13','mbsd-fails','2027-01-13 15:30:00.000000',17,'mbsd','Fedwire closes',0,'done','Nothing is failing.');
INSERT INTO "events" VALUES('2027-01-13','gsd-fails','2027-01-13 15:30:00.000000',18,'gsd','Reversal period ends',1,'done','1 delivery failing, $10,208,928.57.');
INSERT INTO "events" VALUES('2027-01-13','pair-off','2027-01-13 15:32:00.000000',19,'gsd','Pair-off',0,'done','Nothing to pair off.');
INSERT INTO "events" VALUES('2027-01-13','tba-net','2027-01-13 16:00:00.000000',20,'mbsd','TBA net, Class B',1,'done','No SBODs to net.');
INSERT INTO "events" VALUES('2027-01-13','fos-figures','2027-01-13 16:00:00.000000',21,'gsd','FOS figures to banks',0,'done','No figures to send.');
INSERT INTO "events" VALUES('2027-01-13','risk-mark-16','2027-01-13 16:00:00.000000',22,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-13','dna-settlement','2027-01-13 16:30:00.000000',23,'mbsd','DNA settlement, Class A',1,'done','1 request settled, offsetting 1mm; net cash +2,343.75.');
INSERT INTO "events" VALUES('2027-01-13','expanded-net','2027-01-13 16:30:00.000000',24,'mbsd','Expanded pool net, Class A',0,'done','No PIDs due.');
INSERT INTO "events" VALUES('2027-01-13','pool-conversion','2027-01-13 16:30:00.000000',25,'mbsd','Pool conversion',1,'done','2 specified-pool sides converted.');
INSERT INTO "events" VALUES('2027-01-13','reprice','2027-01-13 16:30:00.000000',26,'mbsd','Reprice, Class A',0,'done','3 obligations repriced, 3mm a side; $0.00 of RPC credits.');
INSERT INTO "events" VALUES('2027-01-13','intraday-fos','2027-01-13 16:30:00.000000',27,'gsd','Intraday FOS',0,'done','Nothing to pay.');
INSERT INTO "events" VALUES('2027-01-13','last-late-settlement','2027-01-13 17:00:00.000000',28,'gsd','Last late settlement',0,'done','1 delivery failing, $10,208,928.57.');
INSERT INTO "events" VALUES('2027-01-13','night-net','2027-01-13 20:00:00.000000',29,'gsd','Night net and marks',0,'done','0 legs and 2 failing obligations became 2 obligations; TAP $1,339.29. Marks $201,267.86. Fails charges $283.58.');
INSERT INTO "events" VALUES('2027-01-13','option-expiry','2027-01-13 20:00:00.000000',30,'mbsd','Option expiry',0,'done','No option expires.');
INSERT INTO "events" VALUES('2027-01-13','end-of-day','2027-01-13 20:00:00.000000',31,'both','End of day',0,'done','The next business day is Thu 14 Jan.');
INSERT INTO "events" VALUES('2027-01-14','start-of-day','2027-01-14 07:00:00.000000',0,'both','Start of day',0,'done','Class A settlement day, Class B 48-hour day.');
INSERT INTO "events" VALUES('2027-01-14','clearing-fund','2027-01-14 07:00:00.000000',1,'both','Clearing Fund requirements',0,'done','MBSD requires $600,000.00; GSD requires $600,000.00.');
INSERT INTO "events" VALUES('2027-01-14','fedwire-opens','2027-01-14 08:30:00.000000',2,'both','Fedwire opens',0,'done','Open.');
INSERT INTO "events" VALUES('2027-01-14','risk-mark-09','2027-01-14 09:00:00.000000',3,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-14','cash-settlement','2027-01-14 10:00:00.000000',4,'mbsd','Cash settlement',0,'done','7 lines paid through 3 banks: $12,187.49 out, $12,187.50 in.');
INSERT INTO "events" VALUES('2027-01-14','start-of-day-fos','2027-01-14 10:00:00.000000',5,'gsd','Start-of-day FOS',0,'done','8 lines paid through 2 banks: $19.99 out, $19.99 in.');
INSERT INTO "events" VALUES('2027-01-14','risk-mark-10','2027-01-14 10:00:00.000000',6,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-14','risk-mark-11','2027-01-14 11:00:00.000000',7,'both','Hourly risk mark',0,'done','No new positions or prices.');
INSERT INTO "events" VALUES('2027-01-14','intraday-marks','2027-01-14 12:00:00.000000',8,'gsd','Intraday marks',0,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','risk-mark-12','2027-01-14 12:00:00.000000',9,'both','Hourly risk mark',0,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','cc-cutoff','2027-01-14 12:15:00.000000',10,'mbsd','CC cutoff',1,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','risk-mark-13','2027-01-14 13:00:00.000000',11,'both','Hourly risk mark',0,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','pool-net','2027-01-14 14:00:00.000000',12,'mbsd','Pool net',1,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','risk-mark-14','2027-01-14 14:00:00.000000',13,'both','Hourly risk mark',0,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','allocation-cutoff','2027-01-14 15:00:00.000000',14,'mbsd','Allocation cutoff',1,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','risk-mark-15','2027-01-14 15:00:00.000000',15,'both','Hourly risk mark',0,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','reasonable-efforts','2027-01-14 15:01:00.000000',16,'gsd','Reasonable efforts begin',0,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','mbsd-fails','2027-01-14 15:30:00.000000',17,'mbsd','Fedwire closes',0,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','gsd-fails','2027-01-14 15:30:00.000000',18,'gsd','Reversal period ends',1,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','pair-off','2027-01-14 15:32:00.000000',19,'gsd','Pair-off',0,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','fos-figures','2027-01-14 16:00:00.000000',21,'gsd','FOS figures to banks',0,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','risk-mark-16','2027-01-14 16:00:00.000000',22,'both','Hourly risk mark',0,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','pool-conversion','2027-01-14 16:30:00.000000',25,'mbsd','Pool conversion',1,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','intraday-fos','2027-01-14 16:30:00.000000',27,'gsd','Intraday FOS',0,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','last-late-settlement','2027-01-14 17:00:00.000000',28,'gsd','Last late settlement',0,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','night-net','2027-01-14 20:00:00.000000',29,'gsd','Night net and marks',0,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','option-expiry','2027-01-14 20:00:00.000000',30,'mbsd','Option expiry',0,'pending',NULL);
INSERT INTO "events" VALUES('2027-01-14','end-of-day','2027-01-14 20:00:00.000000',31,'both','End of day',0,'pending',NULL);
CREATE TABLE executing_firms (
	id VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	settles BOOLEAN NOT NULL,
	CONSTRAINT pk_executing_firms PRIMARY KEY (id, member),
	CONSTRAINT fk_executing_firms_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE extensions (
	day DATE NOT NULL,
	minutes INTEGER NOT NULL,
	CONSTRAINT pk_extensions PRIMARY KEY (day)
);
CREATE TABLE factors (
	pool VARCHAR NOT NULL,
	month DATE NOT NULL,
	value BIGINT NOT NULL,
	CONSTRAINT pk_factors PRIMARY KEY (pool, month),
	CONSTRAINT fk_factors_pool FOREIGN KEY(pool) REFERENCES pools (number)
);
INSERT INTO "factors" VALUES('MA0002','2027-01-01',1000000000);
INSERT INTO "factors" VALUES('MA0003','2027-01-01',1000000000);
INSERT INTO "factors" VALUES('MA0004','2027-01-01',1000000000);
INSERT INTO "factors" VALUES('MA0005','2027-01-01',1000000000);
INSERT INTO "factors" VALUES('MA0006','2027-01-01',1000000000);
INSERT INTO "factors" VALUES('MA0007','2027-01-01',1000000000);
INSERT INTO "factors" VALUES('MA0008','2027-01-01',1000000000);
INSERT INTO "factors" VALUES('MA0009','2027-01-01',1000000000);
INSERT INTO "factors" VALUES('MA0001','2027-01-01',990000000);
CREATE TABLE fail_offsets (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	how VARCHAR NOT NULL,
	deliver VARCHAR NOT NULL,
	receive VARCHAR NOT NULL,
	amount BIGINT NOT NULL,
	CONSTRAINT pk_fail_offsets PRIMARY KEY (seq),
	CONSTRAINT fk_fail_offsets_deliver FOREIGN KEY(deliver) REFERENCES poids (id),
	CONSTRAINT fk_fail_offsets_receive FOREIGN KEY(receive) REFERENCES poids (id)
);
CREATE TABLE fail_reports (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	day DATE NOT NULL,
	month_ended DATE,
	member VARCHAR NOT NULL,
	fails INTEGER NOT NULL,
	debits BIGINT NOT NULL,
	credits BIGINT NOT NULL,
	CONSTRAINT pk_fail_reports PRIMARY KEY (seq),
	CONSTRAINT fk_fail_reports_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE fees (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	month DATE NOT NULL,
	member VARCHAR NOT NULL,
	fee VARCHAR NOT NULL,
	events INTEGER NOT NULL,
	amount BIGINT NOT NULL,
	CONSTRAINT pk_fees PRIMARY KEY (seq),
	CONSTRAINT fk_fees_member FOREIGN KEY(member) REFERENCES members (id)
);
INSERT INTO "fees" VALUES(1,'2027-01-13 14:00:00.000000','2027-01-01','ALFA','matched-pid',4,0);
INSERT INTO "fees" VALUES(2,'2027-01-13 16:30:00.000000','2027-01-01','BRVO','poid',1,0);
INSERT INTO "fees" VALUES(3,'2027-01-13 16:30:00.000000','2027-01-01','CHAR','poid',1,0);
CREATE TABLE ficc_ids (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	kind VARCHAR NOT NULL,
	id VARCHAR NOT NULL,
	ficc_id VARCHAR,
	xref TEXT,
	CONSTRAINT pk_ficc_ids PRIMARY KEY (seq)
);
CREATE TABLE financing (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	month DATE NOT NULL,
	product VARCHAR NOT NULL,
	holdings INTEGER NOT NULL,
	cost BIGINT NOT NULL,
	CONSTRAINT pk_financing PRIMARY KEY (seq)
);
CREATE TABLE financings (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	event VARCHAR NOT NULL,
	division VARCHAR NOT NULL,
	defaulter VARCHAR NOT NULL,
	source VARCHAR NOT NULL,
	member VARCHAR,
	amount BIGINT NOT NULL,
	cap BIGINT NOT NULL,
	collateral BIGINT,
	rate BIGINT NOT NULL,
	start DATE NOT NULL,
	"end" DATE,
	status VARCHAR NOT NULL,
	CONSTRAINT pk_financings PRIMARY KEY (seq),
	CONSTRAINT ck_financings_status CHECK (status = 'open' OR status = 'unwound' OR status = 'loss'),
	CONSTRAINT fk_financings_defaulter FOREIGN KEY(defaulter) REFERENCES members (id),
	CONSTRAINT fk_financings_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE fingerprints (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	id VARCHAR NOT NULL,
	CONSTRAINT pk_fingerprints PRIMARY KEY (seq),
	CONSTRAINT uq_fingerprints_id UNIQUE (id)
);
CREATE TABLE fos_answers (
	day DATE NOT NULL,
	cycle VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	answer VARCHAR NOT NULL,
	CONSTRAINT pk_fos_answers PRIMARY KEY (day, cycle, member),
	CONSTRAINT ck_fos_answers_answer CHECK (answer = 'acknowledged' OR answer = 'declined'),
	CONSTRAINT fk_fos_answers_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE fos_figures (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	day DATE NOT NULL,
	cycle VARCHAR NOT NULL,
	bank VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	marks BIGINT NOT NULL,
	pair_off BIGINT NOT NULL,
	tap BIGINT NOT NULL,
	amount BIGINT NOT NULL,
	answer VARCHAR NOT NULL,
	status VARCHAR NOT NULL,
	CONSTRAINT pk_fos_figures PRIMARY KEY (seq)
);
INSERT INTO "fos_figures" VALUES(1,'2027-01-11 16:30:00.000000','2027-01-11','intraday','BANK1','DLRA',-703611,-10000000,0,-10703611,'silent','paid');
INSERT INTO "fos_figures" VALUES(2,'2027-01-11 16:30:00.000000','2027-01-11','intraday','DLRB','DLRB',703611,0,0,703611,'silent','paid');
INSERT INTO "fos_figures" VALUES(3,'2027-01-12 10:00:00.000000','2027-01-12','start-of-day','BANK1','DLRA',10000070,0,0,10000070,'silent','paid');
INSERT INTO "fos_figures" VALUES(4,'2027-01-12 10:00:00.000000','2027-01-12','start-of-day','DLRB','DLRB',-10000070,0,10000000,-70,'silent','paid');
INSERT INTO "fos_figures" VALUES(5,'2027-01-13 10:00:00.000000','2027-01-13','start-of-day','BANK1','DLRA',10695538,0,-10696468,-930,'silent','paid');
INSERT INTO "fos_figures" VALUES(6,'2027-01-13 10:00:00.000000','2027-01-13','start-of-day','DLRB','DLRB',-10695538,0,10696468,930,'silent','paid');
INSERT INTO "fos_figures" VALUES(7,'2027-01-14 10:00:00.000000','2027-01-14','start-of-day','BANK1','DLRA',131930,0,-133929,-1999,'silent','paid');
INSERT INTO "fos_figures" VALUES(8,'2027-01-14 10:00:00.000000','2027-01-14','start-of-day','DLRB','DLRB',-131930,0,133929,1999,'silent','paid');
CREATE TABLE fund_entries (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	division VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	amount BIGINT NOT NULL,
	reason TEXT NOT NULL,
	CONSTRAINT pk_fund_entries PRIMARY KEY (seq),
	CONSTRAINT fk_fund_entries_member FOREIGN KEY(member) REFERENCES members (id)
);
INSERT INTO "fund_entries" VALUES(1,'2027-01-14 11:00:00.000000','mbsd','ALFA',200000000,'Deposited');
CREATE TABLE given_requirements (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	division VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	amount BIGINT NOT NULL,
	first DATE NOT NULL,
	last DATE NOT NULL,
	CONSTRAINT pk_given_requirements PRIMARY KEY (seq),
	CONSTRAINT fk_given_requirements_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE gsd_exclusions (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	kind VARCHAR NOT NULL,
	target VARCHAR NOT NULL,
	in_force BOOLEAN NOT NULL,
	CONSTRAINT pk_gsd_exclusions PRIMARY KEY (seq)
);
CREATE TABLE gsd_legs (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	source VARCHAR NOT NULL,
	kind VARCHAR NOT NULL,
	deliverer VARCHAR NOT NULL,
	receiver VARCHAR NOT NULL,
	cusip VARCHAR NOT NULL,
	par BIGINT NOT NULL,
	money BIGINT NOT NULL,
	due DATE NOT NULL,
	with_sponsor BOOLEAN NOT NULL,
	status VARCHAR NOT NULL,
	CONSTRAINT pk_gsd_legs PRIMARY KEY (seq),
	CONSTRAINT ck_gsd_legs_status CHECK (status = 'forward' OR status = 'same-day' OR status = 'away' OR status = 'assumed' OR status = 'netted' OR status = 'cancelled' OR status = 'excluded'),
	CONSTRAINT fk_gsd_legs_deliverer FOREIGN KEY(deliverer) REFERENCES members (id),
	CONSTRAINT fk_gsd_legs_receiver FOREIGN KEY(receiver) REFERENCES members (id),
	CONSTRAINT fk_gsd_legs_cusip FOREIGN KEY(cusip) REFERENCES treasuries (cusip)
);
INSERT INTO "gsd_legs" VALUES(1,'2027-01-11 09:00:00.000000','R2','start','DLRA','DLRB','91282CJL6',1000000000,1000000000,'2027-01-11',0,'same-day');
INSERT INTO "gsd_legs" VALUES(2,'2027-01-11 09:00:00.000000','R2','end','DLRB','DLRA','91282CJL6',1000000000,1000900000,'2027-01-20',0,'forward');
INSERT INTO "gsd_legs" VALUES(3,'2027-01-11 09:00:00.000000','R3','start','DLRB','DLRA','91282CJL6',1000000000,1010000000,'2027-01-11',0,'same-day');
INSERT INTO "gsd_legs" VALUES(4,'2027-01-11 09:00:00.000000','R3','end','DLRA','DLRB','91282CJL6',1000000000,1010196389,'2027-01-13',0,'netted');
CREATE TABLE gsd_obligations (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	id VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	side VARCHAR NOT NULL,
	contra VARCHAR,
	cusip VARCHAR NOT NULL,
	par BIGINT NOT NULL,
	money BIGINT NOT NULL,
	basis VARCHAR NOT NULL,
	due DATE NOT NULL,
	source VARCHAR,
	origin VARCHAR NOT NULL,
	open_par BIGINT NOT NULL,
	open_money BIGINT NOT NULL,
	paid BIGINT NOT NULL,
	may_pair BOOLEAN NOT NULL,
	hold VARCHAR,
	status VARCHAR NOT NULL,
	ended_at DATETIME,
	netted_into VARCHAR,
	CONSTRAINT pk_gsd_obligations PRIMARY KEY (seq),
	CONSTRAINT ck_gsd_obligations_status CHECK (status = 'open' OR status = 'failing' OR status = 'settled' OR status = 'paired-off' OR status = 'netted' OR status = 'cancelled'),
	CONSTRAINT ck_gsd_obligations_open_par CHECK (open_par >= 0 AND open_par <= par),
	CONSTRAINT uq_gsd_obligations_id UNIQUE (id),
	CONSTRAINT fk_gsd_obligations_member FOREIGN KEY(member) REFERENCES members (id),
	CONSTRAINT fk_gsd_obligations_cusip FOREIGN KEY(cusip) REFERENCES treasuries (cusip)
);
INSERT INTO "gsd_obligations" VALUES(1,'2027-01-11 09:00:00.000000','R2-START-D','DLRA','deliver','DLRB','91282CJL6',1000000000,1000000000,'contract','2027-01-11','R2','start',1000000000,1000000000,0,1,NULL,'paired-off','2027-01-11 15:32:00.000000',NULL);
INSERT INTO "gsd_obligations" VALUES(2,'2027-01-11 09:00:00.000000','R2-START-R','DLRB','receive','DLRA','91282CJL6',1000000000,1000000000,'contract','2027-01-11','R2','start',1000000000,1000000000,0,1,NULL,'netted','2027-01-11 20:00:00.000000',NULL);
INSERT INTO "gsd_obligations" VALUES(3,'2027-01-11 09:00:00.000000','R3-START-D','DLRB','deliver','DLRA','91282CJL6',1000000000,1010000000,'contract','2027-01-11','R3','start',1000000000,1010000000,0,1,NULL,'netted','2027-01-11 20:00:00.000000',NULL);
INSERT INTO "gsd_obligations" VALUES(4,'2027-01-11 09:00:00.000000','R3-START-R','DLRA','receive','DLRB','91282CJL6',1000000000,1010000000,'contract','2027-01-11','R3','start',1000000000,1010000000,0,1,NULL,'paired-off','2027-01-11 15:32:00.000000',NULL);
INSERT INTO "gsd_obligations" VALUES(5,'2027-01-12 20:00:00.000000','GSD5','DLRA','deliver',NULL,'91282CJL6',1000000000,1020892857,'system','2027-01-13',NULL,'net',1000000000,1020892857,0,1,NULL,'netted','2027-01-13 20:00:00.000000','GSD7');
INSERT INTO "gsd_obligations" VALUES(6,'2027-01-12 20:00:00.000000','GSD6','DLRB','receive',NULL,'91282CJL6',1000000000,1020892857,'system','2027-01-13',NULL,'net',1000000000,1020892857,0,1,NULL,'netted','2027-01-13 20:00:00.000000','GSD8');
INSERT INTO "gsd_obligations" VALUES(7,'2027-01-13 20:00:00.000000','GSD7','DLRA','deliver',NULL,'91282CJL6',1000000000,1021026786,'system','2027-01-14',NULL,'net',0,0,1021026786,1,NULL,'settled','2027-01-14 11:00:00.000000',NULL);
INSERT INTO "gsd_obligations" VALUES(8,'2027-01-13 20:00:00.000000','GSD8','DLRB','receive',NULL,'91282CJL6',1000000000,1021026786,'system','2027-01-14',NULL,'net',0,0,1021026786,1,NULL,'settled','2027-01-14 11:00:00.000000',NULL);
CREATE TABLE head (
	id INTEGER NOT NULL,
	release VARCHAR NOT NULL,
	started DATETIME NOT NULL,
	now DATETIME NOT NULL,
	CONSTRAINT pk_head PRIMARY KEY (id)
);
INSERT INTO "head" VALUES(1,'0.1.0','2027-01-11 09:00:00.000000','2027-01-14 11:00:00.000000');
CREATE TABLE holdings (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	pool VARCHAR NOT NULL,
	poid VARCHAR NOT NULL,
	original_face BIGINT NOT NULL,
	money BIGINT NOT NULL,
	received DATE NOT NULL,
	released DATE,
	CONSTRAINT pk_holdings PRIMARY KEY (seq),
	CONSTRAINT ck_holdings_face CHECK (original_face > 0),
	CONSTRAINT fk_holdings_pool FOREIGN KEY(pool) REFERENCES pools (number),
	CONSTRAINT fk_holdings_poid FOREIGN KEY(poid) REFERENCES poids (id)
);
CREATE TABLE holidays (
	day DATE NOT NULL,
	name TEXT NOT NULL,
	built_in BOOLEAN NOT NULL,
	CONSTRAINT pk_holidays PRIMARY KEY (day)
);
INSERT INTO "holidays" VALUES('2026-01-01','New Year''s Day',1);
INSERT INTO "holidays" VALUES('2026-01-19','Martin Luther King Jr. Day',1);
INSERT INTO "holidays" VALUES('2026-02-16','Washington''s Birthday',1);
INSERT INTO "holidays" VALUES('2026-05-25','Memorial Day',1);
INSERT INTO "holidays" VALUES('2026-06-19','Juneteenth National Independence Day',1);
INSERT INTO "holidays" VALUES('2026-09-07','Labor Day',1);
INSERT INTO "holidays" VALUES('2026-10-12','Columbus Day',1);
INSERT INTO "holidays" VALUES('2026-11-11','Veterans Day',1);
INSERT INTO "holidays" VALUES('2026-11-26','Thanksgiving Day',1);
INSERT INTO "holidays" VALUES('2026-12-25','Christmas Day',1);
INSERT INTO "holidays" VALUES('2027-01-01','New Year''s Day',1);
INSERT INTO "holidays" VALUES('2027-01-18','Martin Luther King Jr. Day',1);
INSERT INTO "holidays" VALUES('2027-02-15','Washington''s Birthday',1);
INSERT INTO "holidays" VALUES('2027-05-31','Memorial Day',1);
INSERT INTO "holidays" VALUES('2027-07-05','Independence Day (observed)',1);
INSERT INTO "holidays" VALUES('2027-09-06','Labor Day',1);
INSERT INTO "holidays" VALUES('2027-10-11','Columbus Day',1);
INSERT INTO "holidays" VALUES('2027-11-11','Veterans Day',1);
INSERT INTO "holidays" VALUES('2027-11-25','Thanksgiving Day',1);
INSERT INTO "holidays" VALUES('2026-07-03','Independence Day (observed)',1);
INSERT INTO "holidays" VALUES('2027-03-26','Good Friday',1);
INSERT INTO "holidays" VALUES('2027-06-18','Juneteenth National Independence Day (observed)',1);
INSERT INTO "holidays" VALUES('2027-12-24','Christmas Day (observed)',1);
CREATE TABLE identifiers (
	id VARCHAR NOT NULL,
	kind VARCHAR NOT NULL,
	CONSTRAINT pk_identifiers PRIMARY KEY (id)
)
 WITHOUT ROWID
;
INSERT INTO "identifiers" VALUES('C1','cc');
INSERT INTO "identifiers" VALUES('CT1001','trade');
INSERT INTO "identifiers" VALUES('D1','dna');
INSERT INTO "identifiers" VALUES('L1','lot');
INSERT INTO "identifiers" VALUES('L2','lot');
INSERT INTO "identifiers" VALUES('L3','lot');
INSERT INTO "identifiers" VALUES('L4','lot');
INSERT INTO "identifiers" VALUES('R2','repo');
INSERT INTO "identifiers" VALUES('R3','repo');
INSERT INTO "identifiers" VALUES('S1','submission');
INSERT INTO "identifiers" VALUES('S2','submission');
INSERT INTO "identifiers" VALUES('T1','trade');
INSERT INTO "identifiers" VALUES('T2','trade');
INSERT INTO "identifiers" VALUES('T3','trade');
INSERT INTO "identifiers" VALUES('T4','trade');
INSERT INTO "identifiers" VALUES('T5','trade');
INSERT INTO "identifiers" VALUES('X1','loss');
CREATE TABLE imports (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	kind VARCHAR NOT NULL,
	file TEXT NOT NULL,
	rows INTEGER NOT NULL,
	digest VARCHAR NOT NULL,
	CONSTRAINT pk_imports PRIMARY KEY (seq)
);
CREATE TABLE intraday_marks (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	day DATE NOT NULL,
	division VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	change BIGINT NOT NULL,
	uncovered BIGINT NOT NULL,
	threshold BIGINT NOT NULL,
	status VARCHAR NOT NULL,
	CONSTRAINT pk_intraday_marks PRIMARY KEY (seq),
	CONSTRAINT fk_intraday_marks_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE inventory (
	member VARCHAR NOT NULL,
	pool VARCHAR NOT NULL,
	original_face BIGINT NOT NULL,
	stated_at DATETIME NOT NULL,
	stated_on DATE NOT NULL,
	CONSTRAINT pk_inventory PRIMARY KEY (member, pool),
	CONSTRAINT fk_inventory_member FOREIGN KEY(member) REFERENCES members (id),
	CONSTRAINT fk_inventory_pool FOREIGN KEY(pool) REFERENCES pools (number)
);
INSERT INTO "inventory" VALUES('ALFA','MA0008',500000000,'2027-01-11 09:00:00.000000','2027-01-11');
CREATE TABLE journal (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	user TEXT NOT NULL,
	command TEXT NOT NULL,
	CONSTRAINT pk_journal PRIMARY KEY (seq)
);
INSERT INTO "journal" VALUES(1,'2027-01-11 09:00:00.000000','sample','member ALFA');
INSERT INTO "journal" VALUES(2,'2027-01-11 09:00:00.000000','sample','member BRVO');
INSERT INTO "journal" VALUES(3,'2027-01-11 09:00:00.000000','sample','member CHAR');
INSERT INTO "journal" VALUES(4,'2027-01-11 09:00:00.000000','sample','pool MA0001 product=umbs coupon=5 term=30 factor=1');
INSERT INTO "journal" VALUES(5,'2027-01-11 09:00:00.000000','sample','pool MA0002 product=umbs coupon=5 term=30 factor=1');
INSERT INTO "journal" VALUES(6,'2027-01-11 09:00:00.000000','sample','pool MA0003 product=umbs coupon=5 term=30 factor=1');
INSERT INTO "journal" VALUES(7,'2027-01-11 09:00:00.000000','sample','pool MA0004 product=umbs coupon=5 term=30 factor=1');
INSERT INTO "journal" VALUES(8,'2027-01-11 09:00:00.000000','sample','pool MA0005 product=umbs coupon=5 term=30 factor=1');
INSERT INTO "journal" VALUES(9,'2027-01-11 09:00:00.000000','sample','pool MA0006 product=umbs coupon=5 term=30 factor=1');
INSERT INTO "journal" VALUES(10,'2027-01-11 09:00:00.000000','sample','pool MA0007 product=umbs coupon=5 term=30 factor=1');
INSERT INTO "journal" VALUES(11,'2027-01-11 09:00:00.000000','sample','pool MA0008 product=umbs coupon=5 term=30 factor=1');
INSERT INTO "journal" VALUES(12,'2027-01-11 09:00:00.000000','sample','pool MA0009 product=umbs coupon=5 term=30 factor=1');
INSERT INTO "journal" VALUES(13,'2027-01-11 09:00:00.000000','sample','price 01F050619 value=100');
INSERT INTO "journal" VALUES(14,'2027-01-11 09:00:00.000000','sample','member DLRA');
INSERT INTO "journal" VALUES(15,'2027-01-11 09:00:00.000000','sample','member DLRB');
INSERT INTO "journal" VALUES(16,'2027-01-11 09:00:00.000000','sample','treasury 912828R69 coupon=1.625 maturity=2023-05-31');
INSERT INTO "journal" VALUES(17,'2027-01-11 09:00:00.000000','sample','price 912828R69 value=102.441');
INSERT INTO "journal" VALUES(18,'2027-01-11 09:00:00.000000','sample','member DLRA bank=BANK1 capital=500000000 pair-off=yes');
INSERT INTO "journal" VALUES(19,'2027-01-11 09:00:00.000000','sample','member FUND name=''Société d''"''"''Épargne'' kind=fund');
INSERT INTO "journal" VALUES(20,'2027-01-11 09:00:00.000000','sample','rate fed-funds value=3.5');
INSERT INTO "journal" VALUES(21,'2027-01-11 09:00:00.000000','sample','rate overnight value=3.6');
INSERT INTO "journal" VALUES(22,'2027-01-11 09:00:00.000000','sample','inventory ALFA pools=MA0008:5000000');
INSERT INTO "journal" VALUES(23,'2027-01-11 09:00:00.000000','sample','trade T1 type=sbod buyer=BRVO seller=ALFA cusip=01F050619 par=3000000 price=100.25 settle=2027-01-14');
INSERT INTO "journal" VALUES(24,'2027-01-11 09:00:00.000000','sample','trade T2 type=tftd buyer=ALFA seller=CHAR cusip=01F050619 par=2000000 price=99.765625 settle=2027-01-14');
INSERT INTO "journal" VALUES(25,'2027-01-11 09:00:00.000000','sample','trade T3 type=stip buyer=FUND seller=ALFA cusip=01F050619 par=3000000 price=101 settle=2027-01-20');
INSERT INTO "journal" VALUES(26,'2027-01-11 09:00:00.000000','sample','trade T4 type=spt buyer=BRVO seller=CHAR pool=MA0009 par=750000 price=102 settle=2027-01-14');
INSERT INTO "journal" VALUES(27,'2027-01-11 09:00:00.000000','sample','trade T5 type=tftd buyer=BRVO seller=CHAR cusip=01F050619 par=1000000 price=100 settle=2027-01-21');
INSERT INTO "journal" VALUES(28,'2027-01-11 09:00:00.000000','sample','submit S1 member=ALFA side=sell contra=BRVO type=tftd cusip=01F050619 par=2000000 price=101 settle=2027-01-21');
INSERT INTO "journal" VALUES(29,'2027-01-11 09:00:00.000000','sample','submit S2 member=CHAR side=buy contra=BRVO type=tftd cusip=01F050619 par=1000000 price=101 settle=2027-01-21');
INSERT INTO "journal" VALUES(30,'2027-01-11 09:00:00.000000','sample','affirm S2');
INSERT INTO "journal" VALUES(31,'2027-01-11 09:00:00.000000','sample','cancel T5 member=BRVO');
INSERT INTO "journal" VALUES(32,'2027-01-11 09:00:00.000000','sample','treasury 91282CJL6 coupon=4.875 maturity=2030-11-30');
INSERT INTO "journal" VALUES(33,'2027-01-11 09:00:00.000000','sample','price 91282CJL6 value=101.5');
INSERT INTO "journal" VALUES(34,'2027-01-11 09:00:00.000000','sample','repo R2 borrower=DLRA lender=DLRB cusip=91282CJL6 par=10000000 money=10000000 rate=3.6 start=2027-01-11 end=2027-01-20');
INSERT INTO "journal" VALUES(35,'2027-01-11 09:00:00.000000','sample','repo R3 borrower=DLRB lender=DLRA cusip=91282CJL6 par=10000000 money=10100000 rate=3.5 start=2027-01-11 end=2027-01-13');
INSERT INTO "journal" VALUES(36,'2027-01-11 09:00:00.000000','sample','at 2027-01-12 09:00');
INSERT INTO "journal" VALUES(37,'2027-01-12 09:00:00.000000','sample','dna D1 sell=ALFA-01F050619-270114:1000000 buy=T2-B:1000000');
INSERT INTO "journal" VALUES(38,'2027-01-12 09:00:00.000000','sample','allocate ALFA-01F050619-270114 pools=MA0001:600000,MA0002:400050 lot=L1');
INSERT INTO "journal" VALUES(39,'2027-01-12 09:00:00.000000','sample','allocate T3-S pools=MA0003:600000,MA0004:400000 lot=L2');
INSERT INTO "journal" VALUES(40,'2027-01-12 09:00:00.000000','sample','allocate T3-S pools=MA0005:700000 kind=8888 lot=L3');
INSERT INTO "journal" VALUES(41,'2027-01-12 09:00:00.000000','sample','allocate T2-S pools=MA0006:1000000 lot=L4');
INSERT INTO "journal" VALUES(42,'2027-01-12 09:00:00.000000','sample','dk L4 reason=''Wrong pool''');
INSERT INTO "journal" VALUES(43,'2027-01-12 09:00:00.000000','sample','cc L2 cancel=MA0004 replace=MA0007:400000 deliver=2027-01-21 id=C1');
INSERT INTO "journal" VALUES(44,'2027-01-12 09:00:00.000000','sample','redate L3 pool=MA0005 deliver=2027-01-22');
INSERT INTO "journal" VALUES(45,'2027-01-12 09:00:00.000000','sample','schedule ''price 01F050619 value=100-04'' at=''2027-01-15 11:00''');
INSERT INTO "journal" VALUES(46,'2027-01-12 09:00:00.000000','sample','at 2027-01-14 11:00');
INSERT INTO "journal" VALUES(47,'2027-01-14 11:00:00.000000','sample','settle ALL except=CHAR');
INSERT INTO "journal" VALUES(48,'2027-01-14 11:00:00.000000','sample','factor MA0001 value=0.99 month=2027-01');
INSERT INTO "journal" VALUES(49,'2027-01-14 11:00:00.000000','sample','deposit ALFA amount=2000000');
INSERT INTO "journal" VALUES(50,'2027-01-14 11:00:00.000000','sample','margin-terms CHAR special=250000');
INSERT INTO "journal" VALUES(51,'2027-01-14 11:00:00.000000','sample','scenario steeper short=-25 long=50');
INSERT INTO "journal" VALUES(52,'2027-01-14 11:00:00.000000','sample','loss X1 amount=1000000');
CREATE TABLE loss_allocations (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	division VARCHAR NOT NULL,
	period INTEGER NOT NULL,
	loss VARCHAR,
	round INTEGER,
	notice INTEGER,
	layer VARCHAR NOT NULL,
	source VARCHAR NOT NULL,
	member VARCHAR,
	amount BIGINT NOT NULL,
	due DATE,
	formula TEXT NOT NULL,
	most BIGINT,
	CONSTRAINT pk_loss_allocations PRIMARY KEY (seq),
	CONSTRAINT ck_loss_allocations_layer CHECK (layer = 'defaulter' OR layer = 'corporate' OR layer = 'tier-one' OR layer = 'tier-two'),
	CONSTRAINT fk_loss_allocations_loss FOREIGN KEY(loss) REFERENCES losses (id)
);
CREATE TABLE loss_notices (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	division VARCHAR NOT NULL,
	kind VARCHAR NOT NULL,
	text TEXT NOT NULL,
	CONSTRAINT pk_loss_notices PRIMARY KEY (seq)
);
INSERT INTO "loss_notices" VALUES(1,'2027-01-14 11:00:00.000000','mbsd','non-default-loss','The board declares a non-default loss, X1, in Event Period 1.');
CREATE TABLE loss_rounds (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	division VARCHAR NOT NULL,
	period INTEGER NOT NULL,
	number INTEGER NOT NULL,
	cap BIGINT NOT NULL,
	noticed BIGINT NOT NULL,
	notices INTEGER NOT NULL,
	withdraw_by DATE NOT NULL,
	CONSTRAINT pk_loss_rounds PRIMARY KEY (seq),
	CONSTRAINT uq_loss_rounds_division_period_number UNIQUE (division, period, number)
);
CREATE TABLE losses (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	id VARCHAR NOT NULL,
	division VARCHAR NOT NULL,
	period INTEGER NOT NULL,
	member VARCHAR,
	amount BIGINT NOT NULL,
	occurred DATETIME NOT NULL,
	cross_guaranty BIGINT NOT NULL,
	basis VARCHAR NOT NULL,
	tier_one BIGINT,
	CONSTRAINT pk_losses PRIMARY KEY (seq),
	CONSTRAINT ck_losses_basis CHECK (basis = 'estimated' OR basis = 'entered' OR basis = 'superseded' OR basis = 'liquidity' OR basis = 'costs'),
	CONSTRAINT uq_losses_id UNIQUE (id),
	CONSTRAINT fk_losses_member FOREIGN KEY(member) REFERENCES members (id)
);
INSERT INTO "losses" VALUES(1,'2027-01-14 11:00:00.000000','X1','mbsd',1,NULL,100000000,'2027-01-14 11:00:00.000000',0,'entered',NULL);
CREATE TABLE lot_sides (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	lot VARCHAR NOT NULL,
	obligation VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	side VARCHAR NOT NULL,
	par BIGINT NOT NULL,
	price BIGINT NOT NULL,
	drawn BIGINT NOT NULL,
	exception TEXT,
	CONSTRAINT pk_lot_sides PRIMARY KEY (seq),
	CONSTRAINT fk_lot_sides_lot FOREIGN KEY(lot) REFERENCES lots (id),
	CONSTRAINT fk_lot_sides_obligation FOREIGN KEY(obligation) REFERENCES obligations (id)
);
INSERT INTO "lot_sides" VALUES(1,'2027-01-12 09:00:00.000000','L1','ALFA-01F050619-270114','ALFA','sell',100000000,100000000000,100005000,NULL);
INSERT INTO "lot_sides" VALUES(2,'2027-01-12 09:00:00.000000','L1','T2-B','ALFA','buy',100000000,99765625000,100005000,NULL);
INSERT INTO "lot_sides" VALUES(3,'2027-01-12 09:00:00.000000','L2','T3-S','ALFA','sell',100000000,101000000000,0,NULL);
INSERT INTO "lot_sides" VALUES(4,'2027-01-12 09:00:00.000000','L2','T3-B','FUND','buy',100000000,101000000000,0,NULL);
INSERT INTO "lot_sides" VALUES(5,'2027-01-12 09:00:00.000000','L3','T3-S','ALFA','sell',70000000,101000000000,0,NULL);
INSERT INTO "lot_sides" VALUES(6,'2027-01-12 09:00:00.000000','L3','T3-B','FUND','buy',70000000,101000000000,0,NULL);
INSERT INTO "lot_sides" VALUES(7,'2027-01-12 09:00:00.000000','L4','T2-S','CHAR','sell',100000000,99765625000,0,NULL);
INSERT INTO "lot_sides" VALUES(8,'2027-01-12 09:00:00.000000','L4','BRVO-01F050619-270114','BRVO','buy',100000000,100000000000,0,NULL);
CREATE TABLE lots (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	id VARCHAR NOT NULL,
	obligation VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	kind VARCHAR NOT NULL,
	is_stip BOOLEAN NOT NULL,
	security TEXT NOT NULL,
	cusip VARCHAR NOT NULL,
	settle DATE NOT NULL,
	par BIGINT NOT NULL,
	current_face BIGINT NOT NULL,
	exception BOOLEAN NOT NULL,
	is_final BOOLEAN NOT NULL,
	closed_par BIGINT NOT NULL,
	variance_booked BOOLEAN NOT NULL,
	status VARCHAR NOT NULL,
	part_of VARCHAR,
	CONSTRAINT pk_lots PRIMARY KEY (seq),
	CONSTRAINT ck_lots_kind CHECK (kind = 'gdm' OR kind = 'tail' OR kind = 'bidlist'),
	CONSTRAINT ck_lots_status CHECK (status = 'pending' OR status = 'mixed' OR status = 'converted' OR status = 'cancelled'),
	CONSTRAINT uq_lots_id UNIQUE (id),
	CONSTRAINT fk_lots_obligation FOREIGN KEY(obligation) REFERENCES obligations (id)
);
INSERT INTO "lots" VALUES(1,'2027-01-12 09:00:00.000000','L1','ALFA-01F050619-270114','ALFA','gdm',0,'UMBS 30 5.0 Jan','01F050619','2027-01-14',100000000,99405000,0,0,0,1,'converted',NULL);
INSERT INTO "lots" VALUES(2,'2027-01-12 09:00:00.000000','L2','T3-S','ALFA','gdm',1,'UMBS 30 5.0 Jan','01F050619','2027-01-20',100000000,100000000,0,0,0,0,'pending',NULL);
INSERT INTO "lots" VALUES(3,'2027-01-12 09:00:00.000000','L3','T3-S','ALFA','bidlist',1,'UMBS 30 5.0 Jan','01F050619','2027-01-20',70000000,70000000,0,0,0,0,'pending',NULL);
INSERT INTO "lots" VALUES(4,'2027-01-12 09:00:00.000000','L4','T2-S','CHAR','gdm',0,'UMBS 30 5.0 Jan','01F050619','2027-01-14',100000000,0,0,0,0,0,'cancelled',NULL);
CREATE TABLE margin_calls (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	division VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	amount BIGINT NOT NULL,
	received BIGINT NOT NULL,
	day DATE NOT NULL,
	due DATETIME NOT NULL,
	status VARCHAR NOT NULL,
	CONSTRAINT pk_margin_calls PRIMARY KEY (seq),
	CONSTRAINT ck_margin_calls_status CHECK (status = 'open' OR status = 'met' OR status = 'met-late' OR status = 'superseded'),
	CONSTRAINT fk_margin_calls_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE margin_terms (
	division VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	special BIGINT NOT NULL,
	premium_percent BIGINT NOT NULL,
	confidence BIGINT,
	minimum BIGINT,
	CONSTRAINT pk_margin_terms PRIMARY KEY (division, member),
	CONSTRAINT fk_margin_terms_member FOREIGN KEY(member) REFERENCES members (id)
);
INSERT INTO "margin_terms" VALUES('mbsd','CHAR',25000000,100000000000,NULL,NULL);
CREATE TABLE margin_watch (
	division VARCHAR NOT NULL,
	day DATE NOT NULL,
	marked_at DATETIME NOT NULL,
	cash_through INTEGER NOT NULL,
	journal_through INTEGER NOT NULL,
	CONSTRAINT pk_margin_watch PRIMARY KEY (division)
);
INSERT INTO "margin_watch" VALUES('mbsd','2027-01-14','2027-01-14 07:00:00.000000',46,45);
INSERT INTO "margin_watch" VALUES('gsd','2027-01-14','2027-01-14 07:00:00.000000',46,45);
CREATE TABLE margins (
	day DATE NOT NULL,
	division VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	var BIGINT NOT NULL,
	coverage BIGINT NOT NULL,
	differential BIGINT NOT NULL,
	mark BIGINT NOT NULL,
	cash BIGINT NOT NULL,
	special BIGINT NOT NULL,
	premium BIGINT NOT NULL,
	required BIGINT NOT NULL,
	basis VARCHAR NOT NULL,
	method VARCHAR,
	loss BIGINT,
	exceeded BOOLEAN NOT NULL,
	floor BIGINT,
	CONSTRAINT pk_margins PRIMARY KEY (day, division, member)
)
 WITHOUT ROWID
;
INSERT INTO "margins" VALUES('2027-01-12','gsd','ALFA',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-12','gsd','BRVO',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-12','gsd','CHAR',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-12','gsd','DLRA',0,0,0,9998195,703681,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-12','gsd','DLRB',0,0,1199700,-9998195,9296041,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-12','gsd','FUND',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-12','mbsd','ALFA',5000000,0,183700,3468750,750000,0,0,10000000,'minimum','haircut',NULL,0,200000);
INSERT INTO "margins" VALUES('2027-01-12','mbsd','BRVO',4687500,0,622500,-500000,-750000,0,0,10000000,'minimum','haircut',NULL,0,187500);
INSERT INTO "margins" VALUES('2027-01-12','mbsd','CHAR',3437500,0,408700,31250,0,0,0,10000000,'minimum','haircut',NULL,0,137500);
INSERT INTO "margins" VALUES('2027-01-12','mbsd','DLRA',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-12','mbsd','DLRB',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-12','mbsd','FUND',3750000,0,810000,-3000000,0,0,0,10000000,'minimum','haircut',NULL,0,150000);
INSERT INTO "margins" VALUES('2027-01-13','gsd','ALFA',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-13','gsd','BRVO',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-13','gsd','CHAR',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-13','gsd','DLRA',0,0,0,20692857,-19993787,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-13','gsd','DLRB',0,0,2411000,-20692857,19993509,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-13','gsd','FUND',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-13','mbsd','ALFA',5000000,0,172600,3468750,750000,0,0,10000000,'minimum','haircut',NULL,0,200000);
INSERT INTO "margins" VALUES('2027-01-13','mbsd','BRVO',4687500,0,585100,-500000,-750000,0,0,10000000,'minimum','haircut',NULL,0,187500);
INSERT INTO "margins" VALUES('2027-01-13','mbsd','CHAR',3437500,0,384100,31250,0,0,0,10000000,'minimum','haircut',NULL,0,137500);
INSERT INTO "margins" VALUES('2027-01-13','mbsd','DLRA',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-13','mbsd','DLRB',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-13','mbsd','FUND',3750000,0,761400,-3000000,0,0,0,10000000,'minimum','haircut',NULL,0,150000);
INSERT INTO "margins" VALUES('2027-01-14','gsd','ALFA',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-14','gsd','BRVO',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-14','gsd','CHAR',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-14','gsd','DLRA',0,0,0,20726786,-20157143,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-14','gsd','DLRB',0,0,2270400,-20726786,20156865,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-14','gsd','FUND',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-14','mbsd','ALFA',5000000,0,218400,3000000,1218749,0,0,10000000,'minimum','haircut',NULL,0,200000);
INSERT INTO "margins" VALUES('2027-01-14','mbsd','BRVO',4687500,0,549900,-500000,-750000,0,0,10000000,'minimum','haircut',NULL,0,187500);
INSERT INTO "margins" VALUES('2027-01-14','mbsd','CHAR',3437500,0,361000,500000,-468750,25000000,0,35000000,'minimum','haircut',NULL,0,137500);
INSERT INTO "margins" VALUES('2027-01-14','mbsd','DLRA',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-14','mbsd','DLRB',0,0,0,0,0,0,0,10000000,'minimum',NULL,NULL,0,0);
INSERT INTO "margins" VALUES('2027-01-14','mbsd','FUND',3750000,0,715700,-3000000,0,0,0,10000000,'minimum','haircut',NULL,0,150000);
CREATE TABLE member_pids (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	id VARCHAR NOT NULL,
	obligation VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	pool VARCHAR NOT NULL,
	original_face BIGINT NOT NULL,
	deliver DATE NOT NULL,
	pid VARCHAR,
	differs TEXT,
	status VARCHAR NOT NULL,
	CONSTRAINT pk_member_pids PRIMARY KEY (seq),
	CONSTRAINT ck_member_pids_status CHECK (status = 'uncompared' OR status = 'compared' OR status = 'overridden' OR status = 'cancelled'),
	CONSTRAINT uq_member_pids_id UNIQUE (id),
	CONSTRAINT fk_member_pids_obligation FOREIGN KEY(obligation) REFERENCES obligations (id),
	CONSTRAINT fk_member_pids_member FOREIGN KEY(member) REFERENCES members (id),
	CONSTRAINT fk_member_pids_pool FOREIGN KEY(pool) REFERENCES pools (number)
);
CREATE TABLE members (
	id VARCHAR NOT NULL,
	name TEXT NOT NULL,
	kind VARCHAR NOT NULL,
	aggregate VARCHAR NOT NULL,
	bank VARCHAR NOT NULL,
	joined DATE NOT NULL,
	capital BIGINT,
	pair_off BOOLEAN NOT NULL,
	same_day BOOLEAN NOT NULL,
	agent_bank BOOLEAN NOT NULL,
	discount_window BOOLEAN NOT NULL,
	sponsor VARCHAR,
	net_assets BIGINT,
	gaap VARCHAR NOT NULL,
	us_adviser BOOLEAN,
	adviser_assets BIGINT,
	assessment VARCHAR,
	rating INTEGER,
	watch BOOLEAN NOT NULL,
	CONSTRAINT pk_members PRIMARY KEY (id),
	CONSTRAINT ck_members_kind CHECK (kind = 'dealer' OR kind = 'bank' OR kind = 'broker' OR kind = 'clearing-agency' OR kind = 'government-issuer' OR kind = 'insurer' OR kind = 'fund' OR kind = 'uip' OR kind = 'sponsored'),
	CONSTRAINT fk_members_sponsor FOREIGN KEY(sponsor) REFERENCES members (id)
);
INSERT INTO "members" VALUES('ALFA','ALFA','dealer','ALFA','ALFA','2027-01-11',NULL,0,0,0,0,NULL,NULL,'us',NULL,NULL,NULL,NULL,0);
INSERT INTO "members" VALUES('BRVO','BRVO','dealer','BRVO','BRVO','2027-01-11',NULL,0,0,0,0,NULL,NULL,'us',NULL,NULL,NULL,NULL,0);
INSERT INTO "members" VALUES('CHAR','CHAR','dealer','CHAR','CHAR','2027-01-11',NULL,0,0,0,0,NULL,NULL,'us',NULL,NULL,NULL,NULL,0);
INSERT INTO "members" VALUES('DLRA','DLRA','dealer','DLRA','BANK1','2027-01-11',50000000000,1,0,0,0,NULL,NULL,'us',NULL,NULL,NULL,NULL,0);
INSERT INTO "members" VALUES('DLRB','DLRB','dealer','DLRB','DLRB','2027-01-11',NULL,0,0,0,0,NULL,NULL,'us',NULL,NULL,NULL,NULL,0);
INSERT INTO "members" VALUES('FUND','Société d''Épargne','fund','FUND','FUND','2027-01-11',NULL,0,0,0,0,NULL,NULL,'us',NULL,NULL,NULL,NULL,0);
CREATE TABLE notices (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	type VARCHAR NOT NULL,
	number INTEGER NOT NULL,
	is_replacement BOOLEAN NOT NULL,
	member VARCHAR NOT NULL,
	obligation VARCHAR,
	held_in VARCHAR NOT NULL,
	par BIGINT NOT NULL,
	ref VARCHAR NOT NULL,
	pool VARCHAR NOT NULL,
	original_face BIGINT NOT NULL,
	price BIGINT NOT NULL,
	deliver DATE NOT NULL,
	CONSTRAINT pk_notices PRIMARY KEY (seq)
);
INSERT INTO "notices" VALUES(1,'2027-01-12 09:00:00.000000','DK',1,0,'CHAR','T2-S','L4',100000000,'PID11','MA0006',100000000,99765625000,'2027-01-14');
INSERT INTO "notices" VALUES(2,'2027-01-12 09:00:00.000000','CC',1,0,'FUND','T3-B','L2',100000000,'PID8','MA0004',40000000,101000000000,'2027-01-20');
INSERT INTO "notices" VALUES(3,'2027-01-12 09:00:00.000000','CC',1,1,'FUND','T3-B','L2',100000000,'PID14','MA0007',40000000,101000000000,'2027-01-21');
CREATE TABLE obligations (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	id VARCHAR NOT NULL,
	trade VARCHAR,
	member VARCHAR NOT NULL,
	side VARCHAR NOT NULL,
	type VARCHAR NOT NULL,
	contra VARCHAR NOT NULL,
	security TEXT NOT NULL,
	cusip VARCHAR,
	pool VARCHAR,
	traded DATE NOT NULL,
	settle DATE NOT NULL,
	price BIGINT NOT NULL,
	par BIGINT NOT NULL,
	allocated BIGINT NOT NULL,
	dna BIGINT NOT NULL,
	open BIGINT NOT NULL,
	status VARCHAR NOT NULL,
	ended_at DATETIME,
	CONSTRAINT pk_obligations PRIMARY KEY (seq),
	CONSTRAINT ck_obligations_status CHECK (status = 'open' OR status = 'closed' OR status = 'netted' OR status = 'cancelled'),
	CONSTRAINT ck_obligations_amounts CHECK (open >= 0 AND allocated >= 0 AND dna >= 0),
	CONSTRAINT uq_obligations_id UNIQUE (id),
	CONSTRAINT fk_obligations_trade FOREIGN KEY(trade) REFERENCES trades (id),
	CONSTRAINT fk_obligations_member FOREIGN KEY(member) REFERENCES members (id)
);
INSERT INTO "obligations" VALUES(1,'2027-01-11 09:00:00.000000','T1-B','T1','BRVO','buy','sbod','FTBA','UMBS 30 5.0 Jan','01F050619',NULL,'2027-01-11','2027-01-14',100250000000,300000000,0,0,0,'netted','2027-01-11 16:00:00.000000');
INSERT INTO "obligations" VALUES(2,'2027-01-11 09:00:00.000000','T1-S','T1','ALFA','sell','sbod','FTBA','UMBS 30 5.0 Jan','01F050619',NULL,'2027-01-11','2027-01-14',100250000000,300000000,0,0,0,'netted','2027-01-11 16:00:00.000000');
INSERT INTO "obligations" VALUES(3,'2027-01-11 09:00:00.000000','T2-B','T2','ALFA','buy','tftd','FTBA','UMBS 30 5.0 Jan','01F050619',NULL,'2027-01-11','2027-01-14',99765625000,200000000,100000000,100000000,0,'closed','2027-01-13 16:30:00.000000');
INSERT INTO "obligations" VALUES(4,'2027-01-11 09:00:00.000000','T2-S','T2','CHAR','sell','tftd','FTBA','UMBS 30 5.0 Jan','01F050619',NULL,'2027-01-11','2027-01-14',100000000000,200000000,0,0,200000000,'open',NULL);
INSERT INTO "obligations" VALUES(5,'2027-01-11 09:00:00.000000','T3-B','T3','FUND','buy','stip','FSTI','UMBS 30 5.0 Jan','01F050619',NULL,'2027-01-11','2027-01-20',101000000000,300000000,170000000,0,130000000,'open',NULL);
INSERT INTO "obligations" VALUES(6,'2027-01-11 09:00:00.000000','T3-S','T3','ALFA','sell','stip','FSTI','UMBS 30 5.0 Jan','01F050619',NULL,'2027-01-11','2027-01-20',101000000000,300000000,170000000,0,130000000,'open',NULL);
INSERT INTO "obligations" VALUES(7,'2027-01-11 09:00:00.000000','T4-B','T4','BRVO','buy','spt','FSPT','UMBS 30 5.0 MA0009',NULL,'MA0009','2027-01-11','2027-01-14',102000000000,75000000,75000000,0,0,'closed','2027-01-13 16:30:00.000000');
INSERT INTO "obligations" VALUES(8,'2027-01-11 09:00:00.000000','T4-S','T4','CHAR','sell','spt','FSPT','UMBS 30 5.0 MA0009',NULL,'MA0009','2027-01-11','2027-01-14',102000000000,75000000,75000000,0,0,'closed','2027-01-13 16:30:00.000000');
INSERT INTO "obligations" VALUES(9,'2027-01-11 09:00:00.000000','T5-B','T5','BRVO','buy','tftd','FTBA','UMBS 30 5.0 Jan','01F050619',NULL,'2027-01-11','2027-01-21',100000000000,100000000,0,0,100000000,'open',NULL);
INSERT INTO "obligations" VALUES(10,'2027-01-11 09:00:00.000000','T5-S','T5','CHAR','sell','tftd','FTBA','UMBS 30 5.0 Jan','01F050619',NULL,'2027-01-11','2027-01-21',100000000000,100000000,0,0,100000000,'open',NULL);
INSERT INTO "obligations" VALUES(11,'2027-01-11 09:00:00.000000','CT1001-B','CT1001','CHAR','buy','tftd','FTBA','UMBS 30 5.0 Jan','01F050619',NULL,'2027-01-11','2027-01-21',101000000000,100000000,0,0,100000000,'open',NULL);
INSERT INTO "obligations" VALUES(12,'2027-01-11 09:00:00.000000','CT1001-S','CT1001','BRVO','sell','tftd','FTBA','UMBS 30 5.0 Jan','01F050619',NULL,'2027-01-11','2027-01-21',101000000000,100000000,0,0,100000000,'open',NULL);
INSERT INTO "obligations" VALUES(13,'2027-01-11 16:00:00.000000','ALFA-01F050619-270114',NULL,'ALFA','sell','sbon','FTBA','UMBS 30 5.0 Jan','01F050619',NULL,'2027-01-11','2027-01-14',100000000000,300000000,100000000,100000000,100000000,'open',NULL);
INSERT INTO "obligations" VALUES(14,'2027-01-11 16:00:00.000000','BRVO-01F050619-270114',NULL,'BRVO','buy','sbon','FTBA','UMBS 30 5.0 Jan','01F050619',NULL,'2027-01-11','2027-01-14',100000000000,300000000,0,0,300000000,'open',NULL);
CREATE TABLE outbox (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	id VARCHAR NOT NULL,
	reference VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	kind VARCHAR NOT NULL,
	ref VARCHAR NOT NULL,
	lot VARCHAR,
	what TEXT NOT NULL,
	amount BIGINT NOT NULL,
	cutoff DATETIME NOT NULL,
	message TEXT NOT NULL,
	undo TEXT NOT NULL,
	status VARCHAR NOT NULL,
	times_sent INTEGER NOT NULL,
	sent_at DATETIME,
	file TEXT,
	message_id VARCHAR,
	answer TEXT,
	CONSTRAINT pk_outbox PRIMARY KEY (seq),
	CONSTRAINT ck_outbox_status CHECK (status = 'unsent' OR status = 'sent' OR status = 'accepted' OR status = 'refused' OR status = 'withdrawn'),
	CONSTRAINT uq_outbox_id UNIQUE (id),
	CONSTRAINT uq_outbox_reference UNIQUE (reference)
);
CREATE TABLE pair_offs (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	day DATE NOT NULL,
	deliver VARCHAR NOT NULL,
	receive VARCHAR NOT NULL,
	CONSTRAINT pk_pair_offs PRIMARY KEY (seq),
	CONSTRAINT fk_pair_offs_deliver FOREIGN KEY(deliver) REFERENCES gsd_obligations (id),
	CONSTRAINT fk_pair_offs_receive FOREIGN KEY(receive) REFERENCES gsd_obligations (id)
);
INSERT INTO "pair_offs" VALUES(1,'2027-01-11 15:32:00.000000','2027-01-11','R2-START-D','R3-START-R');
CREATE TABLE payments (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	day DATE NOT NULL,
	division VARCHAR NOT NULL,
	cycle VARCHAR NOT NULL,
	bank VARCHAR NOT NULL,
	aggregate VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	lines INTEGER NOT NULL,
	amount BIGINT NOT NULL,
	CONSTRAINT pk_payments PRIMARY KEY (seq)
);
INSERT INTO "payments" VALUES(1,'2027-01-11 16:30:00.000000','2027-01-11','gsd','intraday','BANK1','DLRA','DLRA',5,-10703611);
INSERT INTO "payments" VALUES(2,'2027-01-11 16:30:00.000000','2027-01-11','gsd','intraday','DLRB','DLRB','DLRB',4,703611);
INSERT INTO "payments" VALUES(3,'2027-01-12 10:00:00.000000','2027-01-12','gsd','start-of-day','BANK1','DLRA','DLRA',4,10000070);
INSERT INTO "payments" VALUES(4,'2027-01-12 10:00:00.000000','2027-01-12','gsd','start-of-day','DLRB','DLRB','DLRB',5,-70);
INSERT INTO "payments" VALUES(5,'2027-01-13 10:00:00.000000','2027-01-13','gsd','start-of-day','BANK1','DLRA','DLRA',4,-930);
INSERT INTO "payments" VALUES(6,'2027-01-13 10:00:00.000000','2027-01-13','gsd','start-of-day','DLRB','DLRB','DLRB',4,930);
INSERT INTO "payments" VALUES(7,'2027-01-14 10:00:00.000000','2027-01-14','mbsd','start-of-day','ALFA','ALFA','ALFA',5,1218749);
INSERT INTO "payments" VALUES(8,'2027-01-14 10:00:00.000000','2027-01-14','mbsd','start-of-day','BRVO','BRVO','BRVO',1,-750000);
INSERT INTO "payments" VALUES(9,'2027-01-14 10:00:00.000000','2027-01-14','mbsd','start-of-day','CHAR','CHAR','CHAR',1,-468750);
INSERT INTO "payments" VALUES(10,'2027-01-14 10:00:00.000000','2027-01-14','gsd','start-of-day','BANK1','DLRA','DLRA',4,-1999);
INSERT INTO "payments" VALUES(11,'2027-01-14 10:00:00.000000','2027-01-14','gsd','start-of-day','DLRB','DLRB','DLRB',4,1999);
CREATE TABLE pids (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	id VARCHAR NOT NULL,
	lot VARCHAR NOT NULL,
	obligation VARCHAR NOT NULL,
	seller_pid VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	side VARCHAR NOT NULL,
	pool VARCHAR NOT NULL,
	original_face BIGINT NOT NULL,
	current_face BIGINT NOT NULL,
	deliver DATE NOT NULL,
	late_turn BOOLEAN NOT NULL,
	converts_on DATE,
	run VARCHAR,
	nets BOOLEAN NOT NULL,
	why TEXT,
	decided_by VARCHAR,
	converted_at DATETIME,
	poid VARCHAR,
	made_by VARCHAR,
	cancelled_by VARCHAR,
	comparison VARCHAR NOT NULL,
	status VARCHAR NOT NULL,
	part_of VARCHAR,
	reference VARCHAR,
	CONSTRAINT pk_pids PRIMARY KEY (seq),
	CONSTRAINT ck_pids_status CHECK (status = 'pending' OR status = 'netted' OR status = 'converted' OR status = 'cancelled'),
	CONSTRAINT uq_pids_id UNIQUE (id),
	CONSTRAINT fk_pids_lot FOREIGN KEY(lot) REFERENCES lots (id),
	CONSTRAINT fk_pids_obligation FOREIGN KEY(obligation) REFERENCES obligations (id),
	CONSTRAINT fk_pids_pool FOREIGN KEY(pool) REFERENCES pools (number)
);
INSERT INTO "pids" VALUES(1,'2027-01-12 09:00:00.000000','PID1','L1','ALFA-01F050619-270114','PID1','ALFA','sell','MA0001',60000000,59400000,'2027-01-14',0,'2027-01-13','pool-net',1,'own DD-1','MA0001','2027-01-13 14:00:00.000000',NULL,NULL,NULL,'forced','netted',NULL,NULL);
INSERT INTO "pids" VALUES(2,'2027-01-12 09:00:00.000000','PID2','L1','T2-B','PID1','ALFA','buy','MA0001',60000000,59400000,'2027-01-14',0,'2027-01-13','pool-net',1,'own DD-1','MA0001','2027-01-13 14:00:00.000000',NULL,NULL,NULL,'forced','netted',NULL,NULL);
INSERT INTO "pids" VALUES(3,'2027-01-12 09:00:00.000000','PID3','L1','ALFA-01F050619-270114','PID3','ALFA','sell','MA0002',40005000,40005000,'2027-01-14',0,'2027-01-13','pool-net',1,'own DD-1','MA0002','2027-01-13 14:00:00.000000',NULL,NULL,NULL,'forced','netted',NULL,NULL);
INSERT INTO "pids" VALUES(4,'2027-01-12 09:00:00.000000','PID4','L1','T2-B','PID3','ALFA','buy','MA0002',40005000,40005000,'2027-01-14',0,'2027-01-13','pool-net',1,'own DD-1','MA0002','2027-01-13 14:00:00.000000',NULL,NULL,NULL,'forced','netted',NULL,NULL);
INSERT INTO "pids" VALUES(5,'2027-01-12 09:00:00.000000','PID5','L2','T3-S','PID5','ALFA','sell','MA0003',60000000,60000000,'2027-01-20',0,'2027-01-19','conversion',0,'STIP lot','MA0003',NULL,NULL,NULL,NULL,'uncompared','pending',NULL,NULL);
INSERT INTO "pids" VALUES(6,'2027-01-12 09:00:00.000000','PID6','L2','T3-B','PID5','FUND','buy','MA0003',60000000,60000000,'2027-01-20',0,'2027-01-19','conversion',0,'STIP lot','MA0003',NULL,NULL,NULL,NULL,'uncompared','pending',NULL,NULL);
INSERT INTO "pids" VALUES(7,'2027-01-12 09:00:00.000000','PID7','L2','T3-S','PID7','ALFA','sell','MA0004',40000000,40000000,'2027-01-20',0,'2027-01-19','conversion',0,'STIP lot','MA0003',NULL,NULL,NULL,'C1','uncompared','cancelled',NULL,NULL);
INSERT INTO "pids" VALUES(8,'2027-01-12 09:00:00.000000','PID8','L2','T3-B','PID7','FUND','buy','MA0004',40000000,40000000,'2027-01-20',0,'2027-01-19','conversion',0,'STIP lot','MA0003',NULL,NULL,NULL,'C1','uncompared','cancelled',NULL,NULL);
INSERT INTO "pids" VALUES(9,'2027-01-12 09:00:00.000000','PID9','L3','T3-S','PID9','ALFA','sell','MA0005',70000000,70000000,'2027-01-22',0,'2027-01-21','conversion',0,'bidlist','MA0005',NULL,NULL,NULL,NULL,'uncompared','pending',NULL,NULL);
INSERT INTO "pids" VALUES(10,'2027-01-12 09:00:00.000000','PID10','L3','T3-B','PID9','FUND','buy','MA0005',70000000,70000000,'2027-01-22',0,'2027-01-21','conversion',0,'bidlist','MA0005',NULL,NULL,NULL,NULL,'uncompared','pending',NULL,NULL);
INSERT INTO "pids" VALUES(11,'2027-01-12 09:00:00.000000','PID11','L4','T2-S','PID11','CHAR','sell','MA0006',100000000,100000000,'2027-01-14',0,'2027-01-13','pool-net',1,'own DD-1','MA0006',NULL,NULL,NULL,'DK','uncompared','cancelled',NULL,NULL);
INSERT INTO "pids" VALUES(12,'2027-01-12 09:00:00.000000','PID12','L4','BRVO-01F050619-270114','PID11','BRVO','buy','MA0006',100000000,100000000,'2027-01-14',0,'2027-01-13','pool-net',1,'own DD-1','MA0006',NULL,NULL,NULL,'DK','uncompared','cancelled',NULL,NULL);
INSERT INTO "pids" VALUES(13,'2027-01-12 09:00:00.000000','PID13','L2','T3-S','PID13','ALFA','sell','MA0007',40000000,40000000,'2027-01-21',0,'2027-01-19','conversion',0,'STIP lot','MA0003',NULL,NULL,'C1',NULL,'uncompared','pending',NULL,NULL);
INSERT INTO "pids" VALUES(14,'2027-01-12 09:00:00.000000','PID14','L2','T3-B','PID13','FUND','buy','MA0007',40000000,40000000,'2027-01-21',0,'2027-01-19','conversion',0,'STIP lot','MA0003',NULL,NULL,'C1',NULL,'uncompared','pending',NULL,NULL);
CREATE TABLE pledges (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	division VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	security VARCHAR NOT NULL,
	par BIGINT NOT NULL,
	CONSTRAINT pk_pledges PRIMARY KEY (seq),
	CONSTRAINT fk_pledges_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE poids (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	id VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	side VARCHAR NOT NULL,
	contra VARCHAR NOT NULL,
	pool VARCHAR NOT NULL,
	cusip VARCHAR,
	settle DATE NOT NULL,
	deliver DATE NOT NULL,
	original_face BIGINT NOT NULL,
	current_face BIGINT NOT NULL,
	price BIGINT NOT NULL,
	money BIGINT NOT NULL,
	basis VARCHAR NOT NULL,
	lot VARCHAR,
	obligation VARCHAR,
	status VARCHAR NOT NULL,
	ended_at DATETIME,
	worth BIGINT,
	netted_at DATETIME,
	part_of VARCHAR,
	accrued BIGINT,
	CONSTRAINT pk_poids PRIMARY KEY (seq),
	CONSTRAINT ck_poids_status CHECK (status = 'open' OR status = 'failing' OR status = 'settled' OR status = 'cancelled'),
	CONSTRAINT uq_poids_id UNIQUE (id),
	CONSTRAINT fk_poids_member FOREIGN KEY(member) REFERENCES members (id),
	CONSTRAINT fk_poids_pool FOREIGN KEY(pool) REFERENCES pools (number),
	CONSTRAINT fk_poids_lot FOREIGN KEY(lot) REFERENCES lots (id),
	CONSTRAINT fk_poids_obligation FOREIGN KEY(obligation) REFERENCES obligations (id)
);
INSERT INTO "poids" VALUES(1,'2027-01-13 16:30:00.000000','POID1','BRVO','receive','FSPT','MA0009',NULL,'2027-01-14','2027-01-14',75000000,75000000,102000000000,76635417,'trade',NULL,'T4-B','open',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "poids" VALUES(2,'2027-01-13 16:30:00.000000','POID2','CHAR','deliver','FSPT','MA0009',NULL,'2027-01-14','2027-01-14',75000000,75000000,102000000000,76635417,'trade',NULL,'T4-S','open',NULL,NULL,NULL,NULL,NULL);
CREATE TABLE pool_substitutions (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	trade VARCHAR NOT NULL,
	buyer VARCHAR NOT NULL,
	old_pool VARCHAR NOT NULL,
	old_face BIGINT NOT NULL,
	pool VARCHAR NOT NULL,
	face BIGINT NOT NULL,
	poid VARCHAR NOT NULL,
	CONSTRAINT pk_pool_substitutions PRIMARY KEY (seq),
	CONSTRAINT fk_pool_substitutions_trade FOREIGN KEY(trade) REFERENCES trades (id),
	CONSTRAINT fk_pool_substitutions_buyer FOREIGN KEY(buyer) REFERENCES members (id),
	CONSTRAINT fk_pool_substitutions_old_pool FOREIGN KEY(old_pool) REFERENCES pools (number),
	CONSTRAINT fk_pool_substitutions_pool FOREIGN KEY(pool) REFERENCES pools (number),
	CONSTRAINT fk_pool_substitutions_poid FOREIGN KEY(poid) REFERENCES poids (id)
);
CREATE TABLE pools (
	number VARCHAR NOT NULL,
	cusip VARCHAR,
	security TEXT NOT NULL,
	product VARCHAR NOT NULL,
	coupon BIGINT NOT NULL,
	term INTEGER NOT NULL,
	maturity DATE,
	kind VARCHAR DEFAULT 'standard' NOT NULL,
	CONSTRAINT pk_pools PRIMARY KEY (number),
	CONSTRAINT uq_pools_cusip UNIQUE (cusip)
);
INSERT INTO "pools" VALUES('MA0001',NULL,'UMBS 30 5.0','umbs',5000000000,30,NULL,'standard');
INSERT INTO "pools" VALUES('MA0002',NULL,'UMBS 30 5.0','umbs',5000000000,30,NULL,'standard');
INSERT INTO "pools" VALUES('MA0003',NULL,'UMBS 30 5.0','umbs',5000000000,30,NULL,'standard');
INSERT INTO "pools" VALUES('MA0004',NULL,'UMBS 30 5.0','umbs',5000000000,30,NULL,'standard');
INSERT INTO "pools" VALUES('MA0005',NULL,'UMBS 30 5.0','umbs',5000000000,30,NULL,'standard');
INSERT INTO "pools" VALUES('MA0006',NULL,'UMBS 30 5.0','umbs',5000000000,30,NULL,'standard');
INSERT INTO "pools" VALUES('MA0007',NULL,'UMBS 30 5.0','umbs',5000000000,30,NULL,'standard');
INSERT INTO "pools" VALUES('MA0008',NULL,'UMBS 30 5.0','umbs',5000000000,30,NULL,'standard');
INSERT INTO "pools" VALUES('MA0009',NULL,'UMBS 30 5.0','umbs',5000000000,30,NULL,'standard');
CREATE TABLE prices (
	cusip VARCHAR NOT NULL,
	day DATE NOT NULL,
	value BIGINT NOT NULL,
	CONSTRAINT pk_prices PRIMARY KEY (cusip, day)
);
INSERT INTO "prices" VALUES('01F050619','2027-01-11',100000000000);
INSERT INTO "prices" VALUES('912828R69','2027-01-11',102441000000);
INSERT INTO "prices" VALUES('91282CJL6','2027-01-11',101500000000);
CREATE TABLE rates (
	name VARCHAR NOT NULL,
	day DATE NOT NULL,
	value BIGINT NOT NULL,
	CONSTRAINT pk_rates PRIMARY KEY (name, day)
);
INSERT INTO "rates" VALUES('fed-funds','2027-01-11',3500000000);
INSERT INTO "rates" VALUES('overnight','2027-01-11',3600000000);
CREATE TABLE reconciliations (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	member VARCHAR NOT NULL,
	report VARCHAR NOT NULL,
	day DATE NOT NULL,
	rows INTEGER NOT NULL,
	reshaped INTEGER NOT NULL,
	breaks INTEGER NOT NULL,
	remark TEXT,
	CONSTRAINT pk_reconciliations PRIMARY KEY (seq),
	CONSTRAINT fk_reconciliations_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE redates (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	lot VARCHAR NOT NULL,
	pool VARCHAR NOT NULL,
	was DATE NOT NULL,
	deliver DATE NOT NULL,
	CONSTRAINT pk_redates PRIMARY KEY (seq),
	CONSTRAINT fk_redates_lot FOREIGN KEY(lot) REFERENCES lots (id)
);
INSERT INTO "redates" VALUES(1,'2027-01-12 09:00:00.000000','L3','MA0005','2027-01-20','2027-01-22');
CREATE TABLE replies (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	member VARCHAR NOT NULL,
	reference TEXT NOT NULL,
	kind VARCHAR NOT NULL,
	xref VARCHAR,
	dna VARCHAR,
	refused VARCHAR,
	reason TEXT,
	CONSTRAINT pk_replies PRIMARY KEY (seq),
	CONSTRAINT uq_replies_member_reference UNIQUE (member, reference),
	CONSTRAINT fk_replies_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE repos (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	id VARCHAR NOT NULL,
	type VARCHAR NOT NULL,
	borrower VARCHAR NOT NULL,
	lender VARCHAR NOT NULL,
	broker VARCHAR,
	borrower_firm VARCHAR,
	lender_firm VARCHAR,
	cusip VARCHAR NOT NULL,
	par BIGINT NOT NULL,
	money BIGINT NOT NULL,
	rate BIGINT NOT NULL,
	start DATE NOT NULL,
	"end" DATE NOT NULL,
	end_money BIGINT NOT NULL,
	status VARCHAR NOT NULL,
	CONSTRAINT pk_repos PRIMARY KEY (seq),
	CONSTRAINT ck_repos_status CHECK (status = 'novated' OR status = 'cancelled' OR status = 'excluded'),
	CONSTRAINT ck_repos_terms CHECK (borrower <> lender AND par > 0 AND money > 0),
	CONSTRAINT uq_repos_id UNIQUE (id),
	CONSTRAINT fk_repos_borrower FOREIGN KEY(borrower) REFERENCES members (id),
	CONSTRAINT fk_repos_lender FOREIGN KEY(lender) REFERENCES members (id),
	CONSTRAINT fk_repos_broker FOREIGN KEY(broker) REFERENCES members (id),
	CONSTRAINT fk_repos_cusip FOREIGN KEY(cusip) REFERENCES treasuries (cusip)
);
INSERT INTO "repos" VALUES(1,'2027-01-11 09:00:00.000000','R2','same-day term','DLRA','DLRB',NULL,NULL,NULL,'91282CJL6',1000000000,1000000000,3600000000,'2027-01-11','2027-01-20',1000900000,'novated');
INSERT INTO "repos" VALUES(2,'2027-01-11 09:00:00.000000','R3','same-day term','DLRB','DLRA',NULL,NULL,NULL,'91282CJL6',1000000000,1010000000,3500000000,'2027-01-11','2027-01-13',1010196389,'novated');
CREATE TABLE retentions (
	division VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	period INTEGER NOT NULL,
	amount BIGINT NOT NULL,
	CONSTRAINT pk_retentions PRIMARY KEY (division, member),
	CONSTRAINT fk_retentions_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE reviews (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	member VARCHAR NOT NULL,
	rating INTEGER,
	watch BOOLEAN NOT NULL,
	reason TEXT,
	CONSTRAINT pk_reviews PRIMARY KEY (seq),
	CONSTRAINT fk_reviews_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE round_members (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	round INTEGER NOT NULL,
	member VARCHAR NOT NULL,
	average BIGINT NOT NULL,
	cap BIGINT NOT NULL,
	withdrew BOOLEAN NOT NULL,
	CONSTRAINT pk_round_members PRIMARY KEY (seq),
	CONSTRAINT fk_round_members_round FOREIGN KEY(round) REFERENCES loss_rounds (seq),
	CONSTRAINT fk_round_members_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE round_robins (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	pool VARCHAR NOT NULL,
	poids TEXT NOT NULL,
	member VARCHAR NOT NULL,
	status VARCHAR NOT NULL,
	CONSTRAINT pk_round_robins PRIMARY KEY (seq),
	CONSTRAINT ck_round_robins_status CHECK (status = 'reported' OR status = 'resolved'),
	CONSTRAINT fk_round_robins_pool FOREIGN KEY(pool) REFERENCES pools (number),
	CONSTRAINT fk_round_robins_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE run_delays (
	day DATE NOT NULL,
	"key" VARCHAR NOT NULL,
	minutes INTEGER NOT NULL,
	CONSTRAINT pk_run_delays PRIMARY KEY (day, "key")
);
CREATE TABLE scheduled (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	due DATETIME NOT NULL,
	command TEXT NOT NULL,
	status VARCHAR NOT NULL,
	result TEXT,
	CONSTRAINT pk_scheduled PRIMARY KEY (seq)
);
INSERT INTO "scheduled" VALUES(1,'2027-01-12 09:00:00.000000','2027-01-15 11:00:00.000000','price 01F050619 value=100-04','pending',NULL);
CREATE TABLE settings (
	name VARCHAR NOT NULL,
	value TEXT NOT NULL,
	CONSTRAINT pk_settings PRIMARY KEY (name)
);
CREATE TABLE settled_fails (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	poid VARCHAR NOT NULL,
	month DATE NOT NULL,
	days INTEGER NOT NULL,
	charge BIGINT NOT NULL,
	ficc_share BIGINT NOT NULL,
	exemption VARCHAR,
	CONSTRAINT pk_settled_fails PRIMARY KEY (seq),
	CONSTRAINT uq_settled_fails_poid UNIQUE (poid),
	CONSTRAINT fk_settled_fails_poid FOREIGN KEY(poid) REFERENCES poids (id)
);
CREATE TABLE sifma_dates (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	day DATE NOT NULL,
	sifma_class VARCHAR NOT NULL,
	built_in BOOLEAN NOT NULL,
	CONSTRAINT pk_sifma_dates PRIMARY KEY (seq)
);
INSERT INTO "sifma_dates" VALUES(1,'2027-01-11 09:00:00.000000','2027-01-14','A',1);
INSERT INTO "sifma_dates" VALUES(2,'2027-01-11 09:00:00.000000','2027-01-19','B',1);
INSERT INTO "sifma_dates" VALUES(3,'2027-01-11 09:00:00.000000','2027-01-21','C',1);
INSERT INTO "sifma_dates" VALUES(4,'2027-01-11 09:00:00.000000','2027-01-25','D',1);
INSERT INTO "sifma_dates" VALUES(5,'2027-01-11 09:00:00.000000','2027-02-11','A',1);
INSERT INTO "sifma_dates" VALUES(6,'2027-01-11 09:00:00.000000','2027-02-16','B',1);
INSERT INTO "sifma_dates" VALUES(7,'2027-01-11 09:00:00.000000','2027-02-18','C',1);
INSERT INTO "sifma_dates" VALUES(8,'2027-01-11 09:00:00.000000','2027-02-23','D',1);
INSERT INTO "sifma_dates" VALUES(9,'2027-01-11 09:00:00.000000','2027-03-11','A',1);
INSERT INTO "sifma_dates" VALUES(10,'2027-01-11 09:00:00.000000','2027-03-15','B',1);
INSERT INTO "sifma_dates" VALUES(11,'2027-01-11 09:00:00.000000','2027-03-18','C',1);
INSERT INTO "sifma_dates" VALUES(12,'2027-01-11 09:00:00.000000','2027-03-23','D',1);
INSERT INTO "sifma_dates" VALUES(13,'2027-01-11 09:00:00.000000','2027-04-13','A',1);
INSERT INTO "sifma_dates" VALUES(14,'2027-01-11 09:00:00.000000','2027-04-15','B',1);
INSERT INTO "sifma_dates" VALUES(15,'2027-01-11 09:00:00.000000','2027-04-20','C',1);
INSERT INTO "sifma_dates" VALUES(16,'2027-01-11 09:00:00.000000','2027-04-22','D',1);
INSERT INTO "sifma_dates" VALUES(17,'2027-01-11 09:00:00.000000','2027-05-13','A',1);
INSERT INTO "sifma_dates" VALUES(18,'2027-01-11 09:00:00.000000','2027-05-17','B',1);
INSERT INTO "sifma_dates" VALUES(19,'2027-01-11 09:00:00.000000','2027-05-19','C',1);
INSERT INTO "sifma_dates" VALUES(20,'2027-01-11 09:00:00.000000','2027-05-24','D',1);
INSERT INTO "sifma_dates" VALUES(21,'2027-01-11 09:00:00.000000','2027-06-14','A',1);
INSERT INTO "sifma_dates" VALUES(22,'2027-01-11 09:00:00.000000','2027-06-16','B',1);
INSERT INTO "sifma_dates" VALUES(23,'2027-01-11 09:00:00.000000','2027-06-21','C',1);
INSERT INTO "sifma_dates" VALUES(24,'2027-01-11 09:00:00.000000','2027-06-23','D',1);
INSERT INTO "sifma_dates" VALUES(25,'2027-01-11 09:00:00.000000','2027-07-14','A',1);
INSERT INTO "sifma_dates" VALUES(26,'2027-01-11 09:00:00.000000','2027-07-19','B',1);
INSERT INTO "sifma_dates" VALUES(27,'2027-01-11 09:00:00.000000','2027-07-21','C',1);
INSERT INTO "sifma_dates" VALUES(28,'2027-01-11 09:00:00.000000','2027-07-22','D',1);
INSERT INTO "sifma_dates" VALUES(29,'2027-01-11 09:00:00.000000','2027-08-12','A',1);
INSERT INTO "sifma_dates" VALUES(30,'2027-01-11 09:00:00.000000','2027-08-17','B',1);
INSERT INTO "sifma_dates" VALUES(31,'2027-01-11 09:00:00.000000','2027-08-19','C',1);
INSERT INTO "sifma_dates" VALUES(32,'2027-01-11 09:00:00.000000','2027-08-23','D',1);
INSERT INTO "sifma_dates" VALUES(33,'2027-01-11 09:00:00.000000','2027-09-14','A',1);
INSERT INTO "sifma_dates" VALUES(34,'2027-01-11 09:00:00.000000','2027-09-16','B',1);
INSERT INTO "sifma_dates" VALUES(35,'2027-01-11 09:00:00.000000','2027-09-21','C',1);
INSERT INTO "sifma_dates" VALUES(36,'2027-01-11 09:00:00.000000','2027-09-23','D',1);
INSERT INTO "sifma_dates" VALUES(37,'2027-01-11 09:00:00.000000','2027-10-14','A',1);
INSERT INTO "sifma_dates" VALUES(38,'2027-01-11 09:00:00.000000','2027-10-18','B',1);
INSERT INTO "sifma_dates" VALUES(39,'2027-01-11 09:00:00.000000','2027-10-21','C',1);
INSERT INTO "sifma_dates" VALUES(40,'2027-01-11 09:00:00.000000','2027-10-25','D',1);
INSERT INTO "sifma_dates" VALUES(41,'2027-01-11 09:00:00.000000','2027-11-15','A',1);
INSERT INTO "sifma_dates" VALUES(42,'2027-01-11 09:00:00.000000','2027-11-17','B',1);
INSERT INTO "sifma_dates" VALUES(43,'2027-01-11 09:00:00.000000','2027-11-22','C',1);
INSERT INTO "sifma_dates" VALUES(44,'2027-01-11 09:00:00.000000','2027-11-23','D',1);
INSERT INTO "sifma_dates" VALUES(45,'2027-01-11 09:00:00.000000','2027-12-13','A',1);
INSERT INTO "sifma_dates" VALUES(46,'2027-01-11 09:00:00.000000','2027-12-16','B',1);
INSERT INTO "sifma_dates" VALUES(47,'2027-01-11 09:00:00.000000','2027-12-20','C',1);
INSERT INTO "sifma_dates" VALUES(48,'2027-01-11 09:00:00.000000','2027-12-22','D',1);
CREATE TABLE standings (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	member VARCHAR NOT NULL,
	division VARCHAR NOT NULL,
	status VARCHAR NOT NULL,
	reason TEXT,
	CONSTRAINT pk_standings PRIMARY KEY (seq),
	CONSTRAINT ck_standings_status CHECK (status = 'active' OR status = 'restricted' OR status = 'wind-down' OR status = 'withdrawing' OR status = 'left' OR status = 'ceased'),
	CONSTRAINT fk_standings_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE TABLE stress_scenarios (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	name VARCHAR NOT NULL,
	short INTEGER NOT NULL,
	long INTEGER NOT NULL,
	spread INTEGER NOT NULL,
	basis INTEGER,
	first DATE,
	last DATE,
	CONSTRAINT pk_stress_scenarios PRIMARY KEY (seq)
);
INSERT INTO "stress_scenarios" VALUES(1,'2027-01-14 11:00:00.000000','steeper',-25,50,0,0,NULL,NULL);
CREATE TABLE submissions (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	id VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	side VARCHAR NOT NULL,
	contra VARCHAR NOT NULL,
	type VARCHAR NOT NULL,
	security TEXT NOT NULL,
	cusip VARCHAR,
	pool VARCHAR,
	par BIGINT NOT NULL,
	price BIGINT,
	traded DATE NOT NULL,
	settle DATE NOT NULL,
	stips TEXT,
	"right" VARCHAR,
	expiry DATE,
	money BIGINT,
	rate BIGINT,
	"end" DATE,
	is_brokers BOOLEAN NOT NULL,
	balances VARCHAR,
	deadline DATETIME NOT NULL,
	status VARCHAR NOT NULL,
	reason TEXT,
	near VARCHAR,
	differs TEXT,
	compared_by VARCHAR,
	matches VARCHAR,
	trade VARCHAR,
	CONSTRAINT pk_submissions PRIMARY KEY (seq),
	CONSTRAINT ck_submissions_status CHECK (status = 'uncompared' OR status = 'dk' OR status = 'compared' OR status = 'cancelled'),
	CONSTRAINT uq_submissions_id UNIQUE (id),
	CONSTRAINT fk_submissions_member FOREIGN KEY(member) REFERENCES members (id),
	CONSTRAINT fk_submissions_contra FOREIGN KEY(contra) REFERENCES members (id),
	CONSTRAINT fk_submissions_pool FOREIGN KEY(pool) REFERENCES pools (number)
);
INSERT INTO "submissions" VALUES(1,'2027-01-11 09:00:00.000000','S1','ALFA','sell','BRVO','tftd','UMBS 30 5.0 Jan','01F050619',NULL,200000000,101000000000,'2027-01-11','2027-01-21',NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,'2027-01-19 15:00:00.000000','uncompared',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "submissions" VALUES(2,'2027-01-11 09:00:00.000000','S2','CHAR','buy','BRVO','tftd','UMBS 30 5.0 Jan','01F050619',NULL,100000000,101000000000,'2027-01-11','2027-01-21',NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,'2027-01-19 15:00:00.000000','compared',NULL,NULL,NULL,'affirm',NULL,'CT1001');
CREATE TABLE trade_corrections (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	trade VARCHAR NOT NULL,
	field VARCHAR NOT NULL,
	was TEXT NOT NULL,
	became TEXT NOT NULL,
	reason TEXT NOT NULL,
	CONSTRAINT pk_trade_corrections PRIMARY KEY (seq),
	CONSTRAINT fk_trade_corrections_trade FOREIGN KEY(trade) REFERENCES trades (id)
);
CREATE TABLE trades (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	id VARCHAR NOT NULL,
	type VARCHAR NOT NULL,
	buyer VARCHAR NOT NULL,
	seller VARCHAR NOT NULL,
	security TEXT NOT NULL,
	cusip VARCHAR,
	pool VARCHAR,
	par BIGINT NOT NULL,
	price BIGINT NOT NULL,
	traded DATE NOT NULL,
	settle DATE NOT NULL,
	stips TEXT,
	status VARCHAR NOT NULL,
	broker VARCHAR,
	"right" VARCHAR,
	expiry DATE,
	buyer_firm VARCHAR,
	seller_firm VARCHAR,
	CONSTRAINT pk_trades PRIMARY KEY (seq),
	CONSTRAINT ck_trades_type CHECK (type = 'sbod' OR type = 'tftd' OR type = 'stip' OR type = 'spt' OR type = 'option' OR type = 'outright'),
	CONSTRAINT ck_trades_terms CHECK (buyer <> seller AND par > 0 AND price > 0),
	CONSTRAINT uq_trades_id UNIQUE (id),
	CONSTRAINT fk_trades_buyer FOREIGN KEY(buyer) REFERENCES members (id),
	CONSTRAINT fk_trades_seller FOREIGN KEY(seller) REFERENCES members (id),
	CONSTRAINT fk_trades_pool FOREIGN KEY(pool) REFERENCES pools (number),
	CONSTRAINT fk_trades_broker FOREIGN KEY(broker) REFERENCES members (id)
);
INSERT INTO "trades" VALUES(1,'2027-01-11 09:00:00.000000','T1','sbod','BRVO','ALFA','UMBS 30 5.0 Jan','01F050619',NULL,300000000,100250000000,'2027-01-11','2027-01-14',NULL,'novated',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trades" VALUES(2,'2027-01-11 09:00:00.000000','T2','tftd','ALFA','CHAR','UMBS 30 5.0 Jan','01F050619',NULL,200000000,99765625000,'2027-01-11','2027-01-14',NULL,'novated',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trades" VALUES(3,'2027-01-11 09:00:00.000000','T3','stip','FUND','ALFA','UMBS 30 5.0 Jan','01F050619',NULL,300000000,101000000000,'2027-01-11','2027-01-20',NULL,'novated',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trades" VALUES(4,'2027-01-11 09:00:00.000000','T4','spt','BRVO','CHAR','UMBS 30 5.0 MA0009',NULL,'MA0009',75000000,102000000000,'2027-01-11','2027-01-14',NULL,'novated',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trades" VALUES(5,'2027-01-11 09:00:00.000000','T5','tftd','BRVO','CHAR','UMBS 30 5.0 Jan','01F050619',NULL,100000000,100000000000,'2027-01-11','2027-01-21',NULL,'novated',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "trades" VALUES(6,'2027-01-11 09:00:00.000000','CT1001','tftd','CHAR','BRVO','UMBS 30 5.0 Jan','01F050619',NULL,100000000,101000000000,'2027-01-11','2027-01-21',NULL,'novated',NULL,NULL,NULL,NULL,NULL);
CREATE TABLE treasuries (
	cusip VARCHAR NOT NULL,
	security TEXT NOT NULL,
	coupon BIGINT NOT NULL,
	maturity DATE NOT NULL,
	CONSTRAINT pk_treasuries PRIMARY KEY (cusip)
);
INSERT INTO "treasuries" VALUES('912828R69','T 1.625 05/31/23',1625000000,'2023-05-31');
INSERT INTO "treasuries" VALUES('91282CJL6','T 4.875 11/30/30',4875000000,'2030-11-30');
CREATE TABLE upgrades (
	from_format VARCHAR NOT NULL,
	last_entry INTEGER NOT NULL,
	at DATETIME NOT NULL,
	CONSTRAINT pk_upgrades PRIMARY KEY (from_format)
);
CREATE TABLE variances (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	lot VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	side VARCHAR NOT NULL,
	price BIGINT NOT NULL,
	system_price BIGINT NOT NULL,
	face BIGINT NOT NULL,
	line INTEGER,
	CONSTRAINT pk_variances PRIMARY KEY (seq)
);
INSERT INTO "variances" VALUES(1,'2027-01-13 14:00:00.000000','L1','ALFA','sell',100000000000,100000000000,-5000,NULL);
INSERT INTO "variances" VALUES(2,'2027-01-13 14:00:00.000000','L1','ALFA','buy',99765625000,100000000000,-5000,34);
CREATE TABLE withdrawals (
	seq INTEGER NOT NULL,
	at DATETIME NOT NULL,
	division VARCHAR NOT NULL,
	member VARCHAR NOT NULL,
	effective DATE NOT NULL,
	CONSTRAINT pk_withdrawals PRIMARY KEY (seq),
	CONSTRAINT fk_withdrawals_member FOREIGN KEY(member) REFERENCES members (id)
);
CREATE INDEX ix_events_status ON events (status);
CREATE INDEX ix_scheduled_status_due ON scheduled (status, due);
CREATE INDEX ix_imports_digest ON imports (digest);
CREATE INDEX ix_pools_product_coupon ON pools (product, coupon);
CREATE INDEX ix_cash_ref ON cash (ref);
CREATE INDEX ix_cash_status_division_payable ON cash (status, division, payable);
CREATE INDEX ix_epn_messages_digest ON epn_messages (digest);
CREATE INDEX ix_epn_messages_internal_id ON epn_messages (internal_id);
CREATE INDEX ix_epn_messages_made ON epn_messages (made);
CREATE INDEX ix_notices_number ON notices (number);
CREATE INDEX ix_fos_figures_status ON fos_figures (status);
CREATE INDEX ix_margins_exceeded_day ON margins (exceeded, day);
CREATE INDEX ix_ficc_ids_id ON ficc_ids (id);
CREATE INDEX ix_ficc_ids_xref ON ficc_ids (xref);
CREATE INDEX ix_ficc_ids_ficc_id ON ficc_ids (ficc_id);
CREATE INDEX ix_outbox_ref ON outbox (ref);
CREATE INDEX ix_outbox_status ON outbox (status);
CREATE INDEX ix_trades_cusip_traded ON trades (cusip, traded);
CREATE INDEX ix_trades_options ON trades (status, expiry) WHERE type = 'option';
CREATE INDEX ix_trades_pool ON trades (pool) WHERE pool IS NOT NULL;
CREATE INDEX ix_reviews_member ON reviews (member);
CREATE INDEX ix_dnas_status ON dnas (status);
CREATE INDEX ix_cdrs_status ON cdrs (status);
CREATE INDEX ix_inventory_pool ON inventory (pool);
CREATE INDEX ix_distributions_pool ON distributions (pool);
CREATE INDEX ix_round_robins_pool ON round_robins (pool);
CREATE INDEX ix_gsd_legs_source ON gsd_legs (source);
CREATE INDEX ix_gsd_legs_cusip ON gsd_legs (cusip);
CREATE INDEX ix_gsd_legs_status_due ON gsd_legs (status, due);
CREATE INDEX ix_gsd_obligations_cusip ON gsd_obligations (cusip);
CREATE INDEX ix_gsd_obligations_status_due ON gsd_obligations (status, due);
CREATE INDEX ix_gsd_obligations_ended_at ON gsd_obligations (ended_at);
CREATE INDEX ix_gsd_obligations_source ON gsd_obligations (source);
CREATE INDEX ix_cancel_requests_status ON cancel_requests (status);
CREATE INDEX ix_cancel_requests_target ON cancel_requests (target);
CREATE INDEX ix_submissions_status_contra ON submissions (status, contra);
CREATE INDEX ix_submissions_trade_status ON submissions (trade, status);
CREATE INDEX ix_submissions_near ON submissions (near);
CREATE INDEX ix_submissions_status_member ON submissions (status, member);
CREATE INDEX ix_intraday_marks_day ON intraday_marks (day);
CREATE INDEX ix_margin_calls_status ON margin_calls (status);
CREATE INDEX ix_round_members_round ON round_members (round);
CREATE INDEX ix_financings_status ON financings (status);
CREATE INDEX ix_breaks_status ON breaks (status);
CREATE INDEX ix_obligations_to_fill ON obligations (type, cusip, settle, side, traded) WHERE status = 'open' AND type != 'sbod';
CREATE INDEX ix_obligations_open ON obligations (seq, cusip, settle) WHERE status = 'open';
CREATE INDEX ix_obligations_pool ON obligations (pool) WHERE pool IS NOT NULL;
CREATE INDEX ix_trade_corrections_trade ON trade_corrections (trade);
CREATE INDEX ix_bilateral_results_loss ON bilateral_results (loss);
CREATE INDEX ix_lots_status ON lots (status);
CREATE INDEX ix_lots_part_of ON lots (part_of) WHERE part_of IS NOT NULL;
CREATE INDEX ix_lots_obligation ON lots (obligation);
CREATE INDEX ix_dna_legs_dna ON dna_legs (dna);
CREATE INDEX ix_dna_legs_obligation ON dna_legs (obligation);
CREATE INDEX ix_member_pids_status ON member_pids (status);
CREATE INDEX ix_lot_sides_obligation ON lot_sides (obligation);
CREATE INDEX ix_lot_sides_lot ON lot_sides (lot);
CREATE INDEX ix_ccs_poid ON ccs (poid) WHERE poid IS NOT NULL;
CREATE INDEX ix_ccs_lot ON ccs (lot);
CREATE INDEX ix_dks_lot ON dks (lot);
CREATE INDEX ix_redates_lot ON redates (lot);
CREATE INDEX ix_poids_status_deliver ON poids (status, deliver);
CREATE INDEX ix_poids_lot ON poids (lot);
CREATE INDEX ix_poids_pool ON poids (pool);
CREATE INDEX ix_pids_pool ON pids (pool);
CREATE INDEX ix_pids_status_converts_on ON pids (status, converts_on);
CREATE INDEX ix_pids_reference ON pids (reference) WHERE reference IS NOT NULL;
CREATE INDEX ix_pids_lot ON pids (lot);
CREATE INDEX ix_holdings_released ON holdings (released);
CREATE INDEX ix_settled_fails_month ON settled_fails (month);
COMMIT;
