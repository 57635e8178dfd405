PRAGMA application_id = 1329812038;
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE actions (
  id INTEGER PRIMARY KEY,
  reviewer TEXT NOT NULL,
  made_at TEXT NOT NULL,
  undone_at TEXT
);
INSERT INTO "actions" VALUES(1,'Ann','2026-12-20T08:09:13+00:00',NULL);
CREATE TABLE decisions (
  id INTEGER PRIMARY KEY,
  action INTEGER NOT NULL REFERENCES actions,
  page INTEGER NOT NULL REFERENCES pages,
  start INTEGER NOT NULL,
  end INTEGER NOT NULL,
  text TEXT NOT NULL,
  stands INTEGER NOT NULL DEFAULT 1,  -- 0 once undone or replaced
  replaced_by INTEGER REFERENCES actions
);
INSERT INTO "decisions" VALUES(1,1,1,4,12,'Treasury',1,NULL);
CREATE TABLE documents (
  id INTEGER PRIMARY KEY,
  path TEXT NOT NULL,  -- relative to the store's folder, so that both can move together
  digest TEXT NOT NULL,
  text TEXT NOT NULL,
  is_current INTEGER NOT NULL DEFAULT 1  -- 0 once the file has changed and been read again
);
INSERT INTO "documents" VALUES(1,'../in/page.xml','2727d61c603321f0627d6e3d8f1b04c142a62b0ac656a32e5b46ad19e872ccfe','The Pieasury',1);
CREATE TABLE doubts (
  page INTEGER NOT NULL REFERENCES pages,
  start INTEGER NOT NULL,
  end INTEGER NOT NULL,
  probability REAL NOT NULL,
  candidates TEXT NOT NULL,  -- JSON, the best first
  accepted INTEGER NOT NULL,  -- whether the model would take the first
  read TEXT NOT NULL,  -- the OCR and that candidate, without the punctuation that they share
  meant TEXT,
  PRIMARY KEY (page, start)
) WITHOUT ROWID;
INSERT INTO "doubts" VALUES(1,4,12,9.64176759123802185058e-01,'["Treasury", "Pleasure", "treasury", "Pleasury", "Preasury", "Peasury"]',1,'Pieasury','Treasury');
CREATE TABLE pages (
  id INTEGER PRIMARY KEY,
  document INTEGER NOT NULL REFERENCES documents,
  number INTEGER NOT NULL,
  sheet INTEGER NOT NULL,  -- the page of the file, from 0
  start INTEGER NOT NULL,
  end INTEGER NOT NULL,
  words INTEGER NOT NULL,
  model TEXT,  -- that found its doubts
  finished_by TEXT,
  finished_at TEXT
);
INSERT INTO "pages" VALUES(1,1,1,0,0,12,2,'f7948541fe770046','Ann','2026-12-20T08:09:13+00:00');
CREATE UNIQUE INDEX current_documents ON documents (path) WHERE is_current;
CREATE INDEX pages_of_documents ON pages (document, start);
CREATE INDEX actions_of_reviewers ON actions (reviewer, id);
CREATE INDEX decisions_of_pages ON decisions (page, start);
CREATE INDEX decisions_of_actions ON decisions (action);
CREATE INDEX replaced_decisions ON decisions (replaced_by) WHERE replaced_by IS NOT NULL;
CREATE VIEW open_doubts AS
SELECT * FROM doubts WHERE NOT EXISTS (
  SELECT 1 FROM decisions d WHERE d.page = doubts.page AND d.start < doubts.end AND d.end > doubts.start AND d.stands
);
COMMIT;
