// A Leaflet map that pans and zooms inside its card. The board is told nothing about it.

/** Name, bags this week, and metres north and east of the roastery. */
const CAFES = [
  ['Harbour Café', 46, 230, -1500],
  ['The Corner', 28, -160, -640],
  ['Mill Street Bakery', 34, 200, 520],
  ['Station Kiosk', 12, -200, 1180],
  ['Hotel Linden', 58, 140, 1900],
];

const BLOCK = 300;
const EXTENT = 6000;

/** The town is drawn, so that the page needs no tile server. */
function drawTown(map) {
  const streets = [];
  for (let at = -EXTENT; at <= EXTENT; at += BLOCK) {
    streets.push(
      [
        [at, -EXTENT],
        [at + BLOCK, EXTENT],
      ],
      [
        [-EXTENT, at],
        [EXTENT, at + 4 * BLOCK],
      ],
    );
  }
  const river = [];
  for (let east = -EXTENT; east <= EXTENT; east += 100) {
    river.push([420 * Math.sin(east / 900) - east / 5 - 250, east]);
  }
  L.polyline(streets, { color: '#8889', weight: 0.6, interactive: false }).addTo(map);
  L.polyline(river, { color: '#4aa3df55', weight: 16, interactive: false }).addTo(map);
}

export function drawDeliveryMap(element) {
  const map = L.map(element, {
    crs: L.CRS.Simple,
    center: [0, 0],
    zoom: -2,
    minZoom: -3,
    maxZoom: 0,
    maxBounds: [
      [-EXTENT / 2, -EXTENT],
      [EXTENT / 2, EXTENT],
    ],
    scrollWheelZoom: false,
    attributionControl: false,
  });
  drawTown(map);
  for (const [name, bags, north, east] of CAFES) {
    L.circleMarker([north, east], {
      radius: 1.6 * Math.sqrt(bags),
      color: '#6469f0',
      weight: 2,
      fillOpacity: 0.5,
    })
      .bindTooltip(`${name}: ${bags} bags`)
      .addTo(map);
  }
  new ResizeObserver(() => map.invalidateSize()).observe(element);
}
