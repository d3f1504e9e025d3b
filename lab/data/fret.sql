-- A sampled run as the table of its efficiencies. A run whose efficiency never varied has no error to weigh it by.
select id, round(fret_efficiency, 4) as fret_efficiency, round(fret_efficiency_error, 5) as fret_efficiency_error
from points
where status = 'converged' and fret_efficiency_error >= 0.00001
order by id
