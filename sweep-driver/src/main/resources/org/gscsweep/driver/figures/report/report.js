'use strict';

const DARK_TO_LIGHT = ['#440154', '#414487', '#2a788e', '#22a884', '#7ad151', '#fde725'];
const BLUE_TO_RED = ['#2166ac', '#92c5de', '#f7f7f7', '#f4a582', '#b2182b'];
const DISTINCT = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00'];
const SUPERSCRIPTS = {'−': '⁻', 0: '⁰', 1: '¹', 2: '²', 3: '³', 4: '⁴', 5: '⁵', 6: '⁶', 7: '⁷', 8: '⁸', 9: '⁹'};

const short = (value, digits = 4) => String(Number(value.toPrecision(digits)));

const withRaisedPower = label => label.replace(/^(.*)e(.*)$/, (all, digits, power) =>
  (digits === '1' ? '' : digits + '×') + '10' + [...power].map(c => SUPERSCRIPTS[c]).join(''));

// Without a ruler, ECharts chooses the ends and the ticks.
function numberAxis(axis, gap, ruler) {
  const hidden = {show: false};
  return {
    type: axis.log ? 'log' : 'value', name: axis.name, nameLocation: 'middle', nameGap: gap,
    nameTextStyle: {fontSize: 14}, axisLine: {show: true, onZero: false},
    ...ruler && {min: ruler.least, max: ruler.most, axisLabel: hidden, axisTick: hidden, splitLine: hidden},
  };
}

// ECharts cannot be told where to put its ticks, so ours are drawn as lines with a label at one end.
function ticks(panel) {
  const lines = (ruler, key) => (ruler?.ticks ?? []).map(([value, label]) => ({[key]: value, label: {formatter: withRaisedPower(label)}}));
  return {
    type: 'scatter', data: [], silent: true,
    markLine: {
      symbol: 'none', silent: true, precision: -1, lineStyle: {color: '#eceff1', type: 'solid'},
      label: {position: panel.bars ? 'end' : 'start', color: '#6e7079', distance: 8},
      data: [...lines(panel.across, 'xAxis'), ...lines(panel.up, 'yAxis')],
    },
  };
}

// Each bar is given by its two ends, as [x, y]. Its caps lie across it.
function errorBars(name, ends, colour, [capX, capY]) {
  return {
    type: 'custom', name, data: ends.map(([, high]) => high), silent: true, itemStyle: {color: colour}, clip: true, z: 4,
    renderItem: (item, api) => {
      const [low, high] = ends[item.dataIndex].map(end => api.coord(end));
      const line = (x1, y1, x2, y2) => ({type: 'line', shape: {x1, y1, x2, y2}, style: {stroke: colour}});
      const cap = ([x, y]) => line(x - capX, y - capY, x + capX, y + capY);
      return {type: 'group', children: [line(...low, ...high), cap(low), cap(high)]};
    },
  };
}

function band(series, points, colour) {
  return {
    type: 'custom', name: series.name, data: [points[0]], silent: true, itemStyle: {color: colour}, clip: true,
    tooltip: {show: false},
    renderItem: (item, api) => {
      const edge = side => points.map(point => api.coord([point[0], point[side]]));
      return {type: 'polygon', shape: {points: [...edge(1), ...edge(2).reverse()]}, style: {fill: colour, opacity: 0.2}};
    },
  };
}

function curves(figure, panel, width) {
  const names = [...new Set(panel.series.map(series => series.name))];
  const drawn = panel.series.flatMap(series => {
    const colour = series.colour;
    const common = {name: series.name, data: series.data.map(([x, y]) => [x, y]), itemStyle: {color: colour}};
    if (series.style === 'markers') {
      const markers = {...common, type: 'scatter', symbolSize: series.data.length > 40 ? 3 : 6, z: 5, clip: false};
      const ends = series.data.filter(point => point.length > 2).map(([x, , low, high]) => [[x, Math.max(low, panel.up.least)], [x, high]]);
      return [markers, errorBars(series.name, ends, colour, [4, 0])];
    }
    const dashed = series.style === 'dashed';
    return [{
      ...common, type: 'line', symbol: 'circle', symbolSize: !dashed && series.data.length <= 20 ? 5 : 0.1,
      lineStyle: {width: dashed ? 1 : 1.8, type: dashed ? 'dashed' : 'solid'},
    }, ...series.bands.map(points => band(series, points, colour))];
  });
  for (const series of panel.series.filter(each => each.warned.length > 0)) {
    drawn.push({
      type: 'scatter', name: series.name, data: series.warned, symbolSize: 7, z: 6, clip: false,
      itemStyle: {color: '#fff', borderColor: series.colour, borderWidth: 1.2, opacity: 1},
    });
  }
  for (const [label, y] of Object.entries(figure.guides)) {
    drawn.push({
      type: 'scatter', silent: true, data: [],
      markLine: {symbol: 'none', silent: true, precision: 6, lineStyle: {color: '#777'}, label: {formatter: label, position: 'insideEndTop'}, data: [{yAxis: y}]},
    });
  }
  let lines = 1;
  let used = 0;
  for (const name of names) {
    const needed = 34 + 5.9 * name.length;
    [lines, used] = used > 0 && used + needed > width - 20 ? [lines + 1, needed] : [lines, used + needed];
  }
  return {
    legend: {bottom: 0, data: names, itemWidth: 18, itemHeight: 8, itemGap: 8},
    grid: {left: 72, right: 24, top: 32, bottom: 52 + 20 * lines},
    xAxis: numberAxis(figure.x, 28, panel.across), yAxis: numberAxis(figure.y, 54, panel.up), series: [ticks(panel), ...drawn],
    tooltip: {renderMode: 'richText', formatter: p => `${p.seriesName}\n${short(p.value[0], 6)}, ${short(p.value[1], 6)}`},
  };
}

// An axis of categories has no places between them, so these are measured from its first cell.
function outlines(boxes) {
  return {
    type: 'custom', data: boxes.map(() => [0, 0]), silent: true, z: 5,
    renderItem: (item, api) => {
      const [left, right, bottom, top] = boxes[item.dataIndex];
      const [x, y] = api.coord([0, 0]);
      const [width, height] = api.size([1, 1]);
      const shape = {x: x + left * width, y: y - top * height, width: (right - left) * width, height: (top - bottom) * height};
      return {type: 'rect', shape, style: {fill: 'none', stroke: '#111', lineWidth: 1.5}};
    },
  };
}

function heatMap(figure, panel) {
  const data = panel.cells.map(([x, y, value]) => [x, y, Math.log10(value)]);
  const [lowest, highest] = data.reduce(([a, b], cell) => [Math.min(a, cell[2]), Math.max(b, cell[2])], [Infinity, -Infinity]);
  const widest = Math.max(-lowest, highest);
  const [least, most] = panel.aboutOne ? [-widest, widest] : [lowest, highest];
  const axis = (name, ticks, gap) => ({type: 'category', name, data: ticks, nameLocation: 'middle', nameGap: gap, nameTextStyle: {fontSize: 14},
    axisLabel: {interval: ticks.length > 30 ? Math.ceil(ticks.length / 15) - 1 : 'auto'}});
  return {
    grid: {left: 72, right: 96, top: 32, bottom: 48},
    xAxis: axis(figure.x.name, panel.columns, 28), yAxis: axis(figure.y.name, panel.rows, 48),
    visualMap: {
      min: least, max: most + 1e-9, right: 0, top: 'middle', itemHeight: 220, inRange: {color: panel.aboutOne ? BLUE_TO_RED : DARK_TO_LIGHT}, hoverLink: false, seriesIndex: 0,
      text: [short(10 ** most, 4), short(10 ** least, 4)],
    },
    graphic: {type: 'text', right: 6, top: 52, style: {text: panel.quantity, fontSize: 14, fill: '#6e7079'}},
    series: [{type: 'heatmap', data, progressive: 0}, outlines(panel.outlines)],
    tooltip: {renderMode: 'richText', formatter: p => `${panel.columns[p.value[0]]}, ${panel.rows[p.value[1]]}: ${short(10 ** p.value[2])}`},
  };
}

function rows(figure, panel) {
  return {
    grid: {left: 8, right: panel.texts ? 110 : 48, top: 32, bottom: 48, containLabel: true},
    xAxis: numberAxis(figure.x, 28, panel.across),
    yAxis: {type: 'category', data: panel.names, inverse: true, axisLabel: {interval: 0, fontSize: 11, width: 260, overflow: 'truncate'}},
  };
}

function bars(figure, panel) {
  const ends = panel.bars.map(([, , low, high], row) => [[low, row], [high, row]]).filter(([[low], [high]]) => low < high);
  return {
    ...rows(figure, panel),
    series: [
      ticks(panel),
      {type: 'bar', data: panel.bars.map(bar => bar[1]), color: '#56b4e9', barMaxWidth: 28},
      errorBars('', ends, '#111', [0, 4]),
      {
        type: 'scatter', symbolSize: 0.1, silent: true, data: panel.bars.map((bar, row) => [Math.max(0, bar[3]), row]),
        itemStyle: {opacity: 1}, label: {show: true, position: 'right', color: '#333', formatter: p => panel.texts[p.dataIndex]},
      },
    ],
  };
}

function tracks(figure, panel) {
  const spans = [
    ...panel.lengths.map((length, row) => ({value: [1, length, row], thickness: 2, colour: '#777'})),
    ...panel.domains.flatMap((domains, row) => domains.flatMap((pieces, k) =>
      pieces.map(piece => ({value: [...piece, row], thickness: 13, colour: DISTINCT[k % DISTINCT.length]})))),
  ];
  const renderItem = (item, api) => {
    const {value: [first, last, row], thickness, colour} = spans[item.dataIndex];
    const [x, y] = api.coord([first - 0.5, row]);
    return {type: 'rect', shape: {x, y: y - thickness / 2, width: api.coord([last + 0.5, row])[0] - x, height: thickness}, style: {fill: colour}};
  };
  return {
    ...rows(figure, panel),
    series: [{type: 'custom', data: spans, encode: {x: [0, 1], y: 2}, renderItem}],
    tooltip: {renderMode: 'richText', formatter: p => `${p.value[0]}-${p.value[1]}`},
  };
}

function draw(chart, figure, panel) {
  const kind = panel.series ? curves : panel.cells ? heatMap : panel.domains ? tracks : bars;
  chart.setOption({
    animation: false, markLine: {z: 0}, backgroundColor: '#fff', textStyle: {fontFamily: 'sans-serif'},
    title: {text: panel.label, left: 'center', top: 0, padding: 2, textStyle: {fontSize: 13, fontWeight: 'normal', width: chart.getWidth() - 8, height: 28, lineHeight: 14, overflow: 'break', lineOverflow: 'truncate'}},
    ...kind(figure, panel, chart.getWidth()),
  }, true);
}

// Spheres and bonds, drawn from the back to the front.
function turnable(box, panel) {
  const element = (tag, attributes) => {
    const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
    Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
    return made;
  };
  const reach = 1.05 * Math.max(...panel.spheres.map(([x, y, z, radius]) => Math.hypot(x, y, z) + radius));
  const thin = Math.min(...panel.spheres.map(sphere => sphere[3]));
  const svg = box.appendChild(element('svg', {viewBox: `${-reach} ${-reach} ${2 * reach} ${2 * reach}`, width: '100%', height: '100%'}));
  let at = panel.spheres;
  const redraw = () => svg.replaceChildren(...[
    ...panel.bonds.map(([i, j]) => [Math.min(at[i][2], at[j][2]) - thin, element('line', {
      x1: at[i][0], y1: at[i][1], x2: at[j][0], y2: at[j][1], stroke: '#778', 'stroke-width': thin / 2,
    })]),
    ...at.map(([cx, cy, z, r], k) => [z, element('circle', {
      cx, cy, r, fill: echarts.color.lerp(k / (at.length - 1), DARK_TO_LIGHT), stroke: '#223', 'stroke-width': thin / 8,
    })]),
  ].sort((a, b) => a[0] - b[0]).map(item => item[1]));
  const turn = (a, b, angle) => [a * Math.cos(angle) + b * Math.sin(angle), b * Math.cos(angle) - a * Math.sin(angle)];
  box.classList.add('turning');
  box.onpointerdown = event => box.setPointerCapture(event.pointerId);
  box.onpointermove = event => {
    if (event.buttons) {
      at = at.map(([x, y, z, radius]) => {
        [x, z] = turn(x, z, event.movementX / 100);
        [y, z] = turn(y, z, event.movementY / 100);
        return [x, y, z, radius];
      });
      redraw();
    }
  };
  redraw();
}

function save(box, title) {
  const svg = new XMLSerializer().serializeToString(box.querySelector('svg'));
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([svg], {type: 'image/svg+xml'}));
  link.download = title.toLowerCase().replace(/\W+/g, '-') + '.svg';
  link.click();
}

function append(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function show(figure) {
  const card = append(document.getElementById('figures'), 'figure');
  const header = append(card, 'header');
  append(header, 'h2', {textContent: figure.title});
  const menu = append(header, 'select', {hidden: figure.panels.length === 1, ariaLabel: 'Panel'});
  figure.panels.forEach((panel, k) => append(menu, 'option', {textContent: `${k + 1}/${figure.panels.length}: ${panel.label}`}));
  const box = append(card, 'div', {className: 'chart'});
  append(header, 'button', {textContent: 'Save as SVG', onclick: () => save(box, figure.title)});
  const [{spheres, label}] = figure.panels;
  append(card, 'figcaption', {textContent: spheres ? `${label}. ${figure.caption}` : figure.caption});
  if (spheres) {
    return () => turnable(box, figure.panels[0]);
  }
  return () => {
    const chart = echarts.init(box, null, {renderer: 'svg'});
    const redraw = () => draw(chart, figure, figure.panels[menu.selectedIndex]);
    menu.onchange = redraw;
    window.addEventListener('resize', () => {
      chart.resize();
      redraw();
    });
    redraw();
  };
}

// Every card is laid out before any is drawn, so that each chart gets its final width.
JSON.parse(document.getElementById('data').textContent).map(show).forEach(start => start());
