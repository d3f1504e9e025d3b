-- Tables 1 (energy) and 2 (rg2) of the paper, from conf/paper-tables.yaml. See docs/paper.md for the errata.
select architecture, n, f, kappa, stiffness, round(u0) as u0_label,
       round(max(case when a = 0.9 then energy end), 2) as energy_a09,
       round(max(case when a = 1.0 then energy end), 2) as energy_a10,
       round(max(case when a = 0.9 then rg2 end), 3) as rg2_a09,
       round(max(case when a = 1.0 then rg2 end), 3) as rg2_a10
from points
where status = 'converged'
group by architecture, n, f, kappa, stiffness, round(u0)
order by u0_label, architecture = 'star', stiffness, architecture desc, kappa = 1, kappa, n
