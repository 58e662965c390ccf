-- The processes that have simulation threads. Each renews its row every few seconds.
create table workers (
  name    text primary key,
  threads integer not null,
  seen_at timestamptz not null
);

-- How many tasks a run keeps in the queue.
alter table runs add column lap integer not null default 64;

-- The workers that vanished while they had the task, and the last one that had no other task at work.
alter table scheduled_tasks
  add column lost_workers text[] not null default '{}',
  add column alone_in text;
create index scheduled_tasks_with_lost_workers on scheduled_tasks (task_name) where lost_workers <> '{}';

-- One row with no index, since changing that needs no new space.
create table disk_state (is_full boolean not null);
insert into disk_state values (false);
