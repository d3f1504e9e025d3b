-- The fit rg2 = b2 * N^(2 nu) for each neutral homopolymer and solvent.
select architecture, f, kappa, stiffness, a, u0, count(*) as sizes,
       round(regr_slope(ln(rg2), ln(monomers)) / 2, 6) as nu,
       round(exp(regr_intercept(ln(rg2), ln(monomers))), 6) as b2
from points
where status = 'converged' and method = 'gsc' and charge = 0 and architecture in ('ring', 'open', 'star')
group by architecture, f, kappa, stiffness, a, u0
having count(*) > 2
order by architecture, f, kappa, stiffness, a, u0
