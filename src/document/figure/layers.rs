//! Orders and spaces the rows of a layered graph, after Sugiyama, Tagawa and Toda.

/// The least and the most room between two labels, in points.
const LABEL_GAP: (f64, f64) = (7.0, 26.0);
const SWEEPS: usize = 12;

struct Node {
    row: usize,
    /// Zero for the slot through which an edge passes a row.
    width: f64,
    below: Vec<usize>,
    above: Vec<usize>,
}

/// A graph whose edges join neighbouring rows. The given nodes keep their numbers.
pub struct Layers {
    nodes: Vec<Node>,
    rows: Vec<Vec<usize>>,
    paths: Vec<Vec<usize>>,
}

impl Layers {
    /// Each edge leads to a higher row.
    pub fn new(rows: &[usize], widths: &[f64], edges: &[(usize, usize)]) -> Self {
        let mut layers = Self {
            nodes: Vec::new(),
            rows: vec![Vec::new(); rows.iter().max().map_or(0, |top| top + 1)],
            paths: Vec::new(),
        };
        for (&row, &width) in rows.iter().zip(widths) {
            layers.add(row, width);
        }
        for &(low, high) in edges {
            let mut path = vec![low];
            path.extend((rows[low] + 1..rows[high]).map(|row| layers.add(row, 0.0)));
            path.push(high);
            for pair in path.windows(2) {
                layers.nodes[pair[0]].above.push(pair[1]);
                layers.nodes[pair[1]].below.push(pair[0]);
            }
            layers.paths.push(path);
        }
        layers
    }

    fn add(&mut self, row: usize, width: f64) -> usize {
        self.rows[row].push(self.nodes.len());
        self.nodes.push(Node {
            row,
            width,
            below: Vec::new(),
            above: Vec::new(),
        });
        self.nodes.len() - 1
    }

    pub fn row_count(&self) -> usize {
        self.rows.len()
    }

    pub fn row_of(&self, node: usize) -> usize {
        self.nodes[node].row
    }

    /// For each edge, the nodes along it.
    pub fn paths(&self) -> &[Vec<usize>] {
        &self.paths
    }

    pub fn row_wider_than(&self, room: f64) -> Option<usize> {
        let is_wider = |row: &Vec<usize>| self.breadth(row, LABEL_GAP.0) > room;
        self.rows.iter().position(is_wider)
    }

    /// The room that a node takes in its row.
    fn span(&self, node: usize, gap: f64) -> f64 {
        match self.nodes[node].width {
            0.0 => gap * 0.55,
            width => width + gap,
        }
    }

    fn breadth(&self, row: &[usize], gap: f64) -> f64 {
        row.iter().map(|&node| self.span(node, gap)).sum()
    }

    /// Reorders the rows so that few edges cross.
    pub fn untangle(&mut self) {
        let mut best = (self.crossings(), self.rows.clone());
        for sweep in 0..SWEEPS {
            self.sort_rows(sweep % 2 == 0);
            self.swap_neighbours();
            let crossings = self.crossings();
            if crossings < best.0 {
                best = (crossings, self.rows.clone());
            }
        }
        self.rows = best.1;
    }

    /// The position of each node in its row.
    fn places(&self) -> Vec<usize> {
        let mut places = vec![0; self.nodes.len()];
        for (place, &node) in self.rows.iter().flat_map(|row| row.iter().enumerate()) {
            places[node] = place;
        }
        places
    }

    /// Sorts each row by the mean place of its nodes' neighbours in the row that was sorted before.
    fn sort_rows(&mut self, upwards: bool) {
        let count = self.rows.len();
        for step in 1..count {
            let places = self.places();
            let key = |&node: &usize| {
                let Node { below, above, .. } = &self.nodes[node];
                let neighbours = if upwards { below } else { above };
                mean(neighbours.iter().map(|&other| places[other] as f64))
            };
            let row = if upwards { step } else { count - 1 - step };
            self.rows[row].sort_by(|a, b| key(a).total_cmp(&key(b)));
        }
    }

    fn swap_neighbours(&mut self) {
        let mut places = self.places();
        let mut improved = true;
        while std::mem::take(&mut improved) {
            for row in &mut self.rows {
                for place in 1..row.len() {
                    let (left, right) = (&self.nodes[row[place - 1]], &self.nodes[row[place]]);
                    if tangles(right, left, &places) < tangles(left, right, &places) {
                        places.swap(row[place - 1], row[place]);
                        row.swap(place - 1, place);
                        improved = true;
                    }
                }
            }
        }
    }

    fn crossings(&self) -> usize {
        let places = self.places();
        let mut twice = 0;
        for row in &self.rows {
            for (place, &right) in row.iter().enumerate() {
                for &left in &row[..place] {
                    twice += tangles(&self.nodes[left], &self.nodes[right], &places);
                }
            }
        }
        twice / 2
    }

    /// The centre of each node, near its neighbours and within `room` around zero.
    pub fn positions(&self, room: f64) -> Vec<f64> {
        let mut across = vec![0.0; self.nodes.len()];
        for sweep in 0..=SWEEPS {
            for row in &self.rows {
                let wish = |&node: &usize| {
                    let Node { below, above, .. } = &self.nodes[node];
                    let neighbours = below.iter().chain(above);
                    mean(neighbours.map(|&other| if sweep > 0 { across[other] } else { 0.0 }))
                };
                let wishes: Vec<f64> = row.iter().map(wish).collect();
                for (&node, x) in row.iter().zip(self.spread(row, &wishes, room)) {
                    across[node] = x;
                }
            }
        }
        across.into_iter().map(f64::round).collect()
    }

    /// The positions nearest to `wishes` that keep a row in order and apart: nodes that are too
    /// close are pooled and move as one.
    fn spread(&self, row: &[usize], wishes: &[f64], room: f64) -> Vec<f64> {
        let (tight, loose) = (
            self.breadth(row, LABEL_GAP.0),
            self.breadth(row, LABEL_GAP.1),
        );
        let share = ((room - tight) / (loose - tight)).clamp(0.0, 1.0);
        let gap = LABEL_GAP.0 + share * (LABEL_GAP.1 - LABEL_GAP.0);
        let mut breadth = 0.0;
        let mut offsets = Vec::new();
        // Each pool has the sum of the left edges that its nodes wish for the row, and their number.
        let mut pools: Vec<(f64, usize)> = Vec::new();
        for (&node, wish) in row.iter().zip(wishes) {
            let offset = breadth + self.span(node, gap) / 2.0;
            breadth += self.span(node, gap);
            offsets.push(offset);
            let mut pool = (wish - offset, 1);
            while let Some(last) =
                pools.pop_if(|last| last.0 * pool.1 as f64 > pool.0 * last.1 as f64)
            {
                pool = (pool.0 + last.0, pool.1 + last.1);
            }
            pools.push(pool);
        }
        let edges = pools.into_iter().flat_map(|(sum, count)| {
            let edge = (sum / count as f64)
                .min(room / 2.0 - breadth)
                .max(-room / 2.0);
            std::iter::repeat_n(edge, count)
        });
        edges
            .zip(offsets)
            .map(|(edge, offset)| edge + offset)
            .collect()
    }
}

/// How many edges of two nodes cross when they stand in this order.
fn tangles(left: &Node, right: &Node, places: &[usize]) -> usize {
    let inversions = |ours: &[usize], theirs: &[usize]| {
        let passed = |&a: &usize| theirs.iter().filter(|&&b| places[a] > places[b]).count();
        ours.iter().map(passed).sum::<usize>()
    };
    inversions(&left.below, &right.below) + inversions(&left.above, &right.above)
}

fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    sum / f64::max(count, 1.0)
}
