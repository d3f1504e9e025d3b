-- For each size of one kind of polymer, the step of u0 over which the energy's slope falls fastest.
with steps as (
  select n, u0 as u0_low, lead(u0) over scan as u0_high,
         ((lead(de_du0) over scan) - de_du0) / ((lead(u0) over scan) - u0) / monomers as curvature
  from points
  where status = 'converged' and method = 'gsc'
  window scan as (partition by architecture, n, f, kappa, stiffness, a order by u0)
)
select n, min_by(u0_low, curvature) as u0_low, min_by(u0_high, curvature) as u0_high,
       round(min(curvature), 6) as curvature
from steps
group by n
order by n
