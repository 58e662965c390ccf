-- Forms that are being carried out, or were within the last hour, so that one sent twice acts once.
-- The id is a hash of what was sent, and the answer is encrypted with another. It is null while the form is carried out.
create table form_submissions (
  id         text primary key,
  answer     bytea,
  expires_at timestamptz not null
);
create index on form_submissions (expires_at);
