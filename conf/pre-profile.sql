-- The PRE of each residue's amide proton, from Monte Carlo's `distances`. Set the experiment's values in the first line.
-- The rate is Solomon and Bloembergen's for a nitroxide, in 1/s. The ratio is that of the peaks of an HSQC spectrum.
-- `site` and `residue` are positions in `sequence`, whatever the `region` and the `mutations`.
with experiment as (select 5 as site, 2e-9 as tau_c, 600e6 as field_hz, 10 as r2_diamagnetic, 0.01 as delay),
counting as (select cast(k as integer) as k from range(1, 100001) as numbers(k)),
chains as (
  select id, model, sequence, mutations,
         1 + length(mutations) - length(replace(mutations, '+', '')) as change_count,
         coalesce(cast(split_part(region, '-', 1) as integer), 1) as region_start,
         coalesce(cast(split_part(region, '-', 2) as integer), length(sequence), monomers) as region_end
  from points
  where id in (select id from distances where r6 is not null)
),
-- Each change of a chain is a row: Y5F, Y5_G9del, Y5_G6insAA, Y5_G9delinsW, Y5dup, Q20* or Y5_G6insA*.
words as (
  select id, split_part(mutations, '+', k) as word
  from chains join counting on k <= change_count
  where mutations <> 'none'
),
changes as (
  select id,
         cast(regexp_extract(word, '^[A-Z]([0-9]+)', 1) as integer) as change_start,
         cast(regexp_extract(word, '([0-9]+)[^0-9]*$', 1) as integer) as change_end,
         regexp_extract(word, '[0-9]([a-z]*)[^0-9]*$', 1) as kind,
         regexp_extract(word, '([A-Z*]*)$', 1) as letters
  from words
),
-- `bead` counts from 0 along the chain that was solved. An inserted residue has no position, and so gets no row.
residues as (
  select id, model, k as residue,
         k - region_start + sum(case
           when kind = 'ins' and k > change_start then length(letters)
           when kind = 'dup' and k > change_end then change_end - change_start + 1
           when kind like 'del%' and k > change_end then length(letters) - (change_end - change_start + 1)
           else 0 end) as bead,
         coalesce(max(case when kind = '' and k = change_start then letters end), substr(sequence, k, 1)) as letter
  from chains join counting on k between region_start and region_end left join changes using (id)
  group by id, model, sequence, region_start, k
  having count(case
    when kind like 'del%' and k between change_start and change_end then 1
    when letters like '%*' and k >= change_end then 1 end) = 0
),
labelled as (
  select *, max(case when residue = site then bead end) over (partition by id) as label_bead
  from residues cross join experiment
),
-- Proline has no amide proton.
protons as (
  select *, least(bead, label_bead) as i, greatest(bead, label_bead) as j
  from labelled
  where model = 'beads' or letter <> 'P'
),
rates as (
  select id, residue, r2_diamagnetic, delay,
         1.23e10 * (4 * tau_c + 3 * tau_c / (1 + power(2 * pi() * field_hz * tau_c, 2))) / power(r6, 6) as rate
  from protons join distances using (id, i, j)
  where r6 is not null
)
select id, residue, rate, r2_diamagnetic * exp(-rate * delay) / (r2_diamagnetic + rate) as intensity_ratio
from rates
order by id, residue
