-- The PRE of each residue's amide proton, from Monte Carlo's `distances`. Set the experiment's values in the first line.
-- The rate is Solomon and Bloembergen's for a nitroxide, in 1/s. The ratio is that of the peaks of an HSQC spectrum.
with experiment as (select 5 as site, 2e-9 as tau_c, 600e6 as field_hz, 10 as r2_diamagnetic, 0.01 as delay),
rates as (
  select id, i + j + 2 - site as residue, r2_diamagnetic, delay,
         1.23e10 * (4 * tau_c + 3 * tau_c / (1 + power(2 * pi() * field_hz * tau_c, 2))) / power(r6, 6) as rate
  from distances cross join experiment
  where r6 is not null and site - 1 in (i, j)
)
select id, residue, rate, r2_diamagnetic * exp(-rate * delay) / (r2_diamagnetic + rate) as intensity_ratio
from rates
order by id, residue
