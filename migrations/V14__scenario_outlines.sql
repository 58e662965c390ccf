-- A scenario document with its plans named but empty. A plan can take megabytes, and a list of scenarios needs none.
create function scenario_outline(document text) returns text language sql immutable as $$
  select case
    when position('"plans"' in document) = 0 then document
    else (
      select jsonb_set(whole, '{plans}', coalesce(
        (select jsonb_agg(jsonb_set(plan, '{machines}', '[]')) from jsonb_array_elements(whole -> 'plans') as plan),
        '[]'))::text
      from (select document::jsonb as whole) as parsed)
  end
$$;
