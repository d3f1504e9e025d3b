-- A calibration run as one small table: each polymer's averages, and its form factor nearest below qRg = 2 and 3.
select id, monomers, round(rg2, 4) as rg2, round(rg2_error, 4) as rg2_error, round(energy, 3) as energy,
       round(energy_error, 3) as energy_error, round(e_lj + e_coulomb, 3) as pair_energy, round(re2, 3) as re2,
       round(rh, 4) as rh, round(q2, 6) as q2, round(p2, 5) as p2, round(q3, 6) as q3, round(p3, 5) as p3,
       round(rg, 4) as rg, round(nu_apparent, 4) as nu_apparent
from points
join (select id, max(q) as q2, max_by(p, q) as p2 from form_factor join points using (id) where q * q * rg2 < 4 group by id) using (id)
join (select id, max(q) as q3, max_by(p, q) as p3 from form_factor join points using (id) where q * q * rg2 < 9 group by id) using (id)
where status = 'converged'
order by monomers, id
