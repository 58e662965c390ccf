alter table users
  add column matched_by_address boolean not null default false,
  add column reconnect_until    timestamptz;

-- Both are set only until the member has chosen to stay.
alter table members
  add column added_by_id       bigint references users,
  add column handed_over_by_id bigint references users;
