-- The names that a shop's groups no longer have, but that its imports may still use.
create table former_group_names (
  shop_id   bigint not null references shops on delete cascade,
  name      text not null,
  -- The group that the name stands for now. It is empty if that is not known, and an import then asks.
  successor text not null,
  primary key (shop_id, name)
);

-- The names in the versions so far. A successor is known where a version's summary tells of the renaming.
with named as (
  select v.shop_id, one ->> 'name' as name, bool_or(v.number = s.version) as is_present
  from shop_versions v
    join shops s on s.id = v.shop_id and s.version > 1,
    json_array_elements(v.document::json -> 'groups') one
  group by 1, 2
)
insert into former_group_names (shop_id, name, successor)
select former.shop_id, former.name, coalesce((
    select present.name
    from shop_versions v join named present on present.shop_id = v.shop_id and present.is_present
    where v.shop_id = former.shop_id
      and strpos(v.summary, ': name from ' || former.name || ' to ') > 0
      and strpos(v.summary || ';', format('Group %1$s: name from %2$s to %1$s;', present.name, former.name)) > 0
    order by v.number desc
    limit 1), '')
from named former
where not former.is_present;
