-- A version says who saved it and what it changed. Of older ones, only the first and the latest have a known author.
alter table shop_versions
  add column created_by_id bigint references users,
  add column summary       text not null default '';
update shop_versions v
  set created_by_id = case when v.number = 1 then s.created_by_id else s.updated_by_id end
  from shops s where s.id = v.shop_id and v.number in (1, s.version);

-- The shop that this one is a variant of.
alter table shops add column original_id bigint references shops on delete set null;
create index shops_by_original on shops (original_id) where original_id is not null;

-- The version that a scenario is pinned to. Without one, it follows the latest.
alter table scenarios
  add column shop_version integer,
  add foreign key (shop_id, shop_version) references shop_versions (shop_id, number);
