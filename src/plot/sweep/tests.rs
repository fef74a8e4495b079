use kurbo::{Point, Size};

use super::*;
use crate::model::examples;
use crate::model::{Family, Instance, Item, Risk, generate};
use crate::plot::easel::{Drawing, Meaning, Shape};
use crate::plot::export::StandardFonts;
use crate::plot::theme::ColorScheme;

const AXES: [Axis; 3] = [Axis::Linear, Axis::Log, Axis::Straight];

fn drawn(solved: &Solved, view: &SweepView, size: (f64, f64)) -> (Drawing, Layout) {
    let mut easel = Easel::new(Size::from(size), ColorScheme::Light.theme(), &StandardFonts);
    let layout = draw(&mut easel, solved, view, &StepCache::default());
    (easel.drawing, layout)
}

fn solved_instances() -> Vec<Solved> {
    let mut instances: Vec<Instance> = examples::all();
    instances
        .extend([12, 13, 400].map(|n| generate(Family::InverselyCorrelated, n, 1, 0.9).unwrap()));
    let cases: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../../../tests/data/cases.json")).unwrap();
    let read = |case: &serde_json::Value| {
        Instance::from_json(&case["instance"].to_string(), &Default::default())
    };
    instances.extend(cases.iter().map(|case| read(case).unwrap()));
    let extreme =
        vec![Item::new(1e24, 1e-24, 1e48), Item::new(1e-24, 1e23, 1e-48), Item::new(1.0, 1.0, 0.0)];
    let zeros =
        [(2.0, 0.0, 0.0), (0.0, 1.0, 1.0), (-1.0, 1.0, 0.0), (1.0, 0.0, 2.0), (3.0, 2.0, 0.5)]
            .map(|(profit, mean, variance)| Item::new(profit, mean, variance));
    let many_zeros = zeros.iter().cycle().take(40).cloned().collect();
    for items in [zeros.to_vec(), zeros[..1].to_vec(), zeros[1..3].to_vec(), many_zeros] {
        instances.push(Instance::new(items, 4.0, Risk::Multiplier { phi: 2.0 }).unwrap());
    }
    for items in [extreme, Vec::new()] {
        instances.push(Instance::new(items, 1e24, Risk::Multiplier { phi: 0.99 }).unwrap());
    }
    instances.into_iter().map(Solved::new).collect()
}

#[test]
fn every_figure_stays_inside_its_bounds_with_no_labels_overlapping() {
    for (index, solved) in solved_instances().iter().enumerate() {
        for (axis, size) in AXES.into_iter().flat_map(|axis| {
            [(1050.0, 520.0), (358.0, 560.0), (358.0, 320.0)].map(|size| (axis, size))
        }) {
            let view = SweepView {
                delta: solved.best.variance,
                axis,
                handles: true,
                ..SweepView::default()
            };
            let (drawing, _) = drawn(solved, &view, size);
            drawing.assert_tidy(&format!("instance {index}, {axis:?}, {size:?}"));
        }
    }
}

#[test]
fn curves_follow_their_formula_to_a_fraction_of_a_pixel() {
    let solved = Solved::new(examples::example_2());
    let formulas = [(2.0, 3.0), (3.0, 1.0), (2.5, 1.5)];
    for axis in AXES {
        let (drawing, layout) =
            drawn(&solved, &SweepView { axis, ..SweepView::default() }, (1050.0, 700.0));
        for (item, (mean, variance)) in formulas.into_iter().enumerate() {
            let stroke = ColorScheme::Light.theme().item_stroke(item);
            let curve = drawing.shapes.iter().find_map(|shape| match shape {
                Shape::Line(points, own) if *own == stroke => Some(points),
                _ => None,
            });
            for pair in curve.unwrap().windows(2) {
                let middle = pair[0].midpoint(pair[1]);
                let cost = mean + variance / layout.delta(middle.x).sqrt();
                let height = if axis == Axis::Straight { cost } else { 1.0 / cost };
                assert!(
                    (layout.curves.y.pixel(height) - middle.y).abs() < 0.2,
                    "{axis:?}, item {item}"
                );
            }
        }
    }
}

#[test]
fn the_outline_of_many_steps_reaches_every_step_within_a_pixel() {
    let solved = Solved::new(generate(Family::InverselyCorrelated, 90, 3, 0.99).unwrap());
    for (axis, x) in AXES.into_iter().zip([[0.0, 6000.0], [1.0, 4.0], [0.0, 0.2]]) {
        let frame = Some(Frame { x, y: [0.5, 1.0] });
        let (drawing, layout) =
            drawn(&solved, &SweepView { axis, frame, ..SweepView::default() }, (1050.0, 700.0));
        let outline = drawing.shapes.iter().filter_map(|shape| match shape {
            Shape::Line(points, stroke) if stroke.width == 2.0 => Some(points),
            _ => None,
        });
        let visible = solved.sweep.stretches_from(0.0).filter(|stretch| layout.shows(stretch.from));
        for stretch in visible {
            let step =
                Point::new(layout.x(stretch.from), layout.objective.y.pixel(stretch.fill.profit));
            let pixel = kurbo::Rect::from_center_size(step, (1.2, 1.0));
            let reached = outline.clone().any(|piece| crate::plot::axes::crosses(piece, pixel));
            assert!(reached || !layout.objective.holds(step), "{axis:?} at {}", stretch.from);
        }
    }
}

#[test]
fn a_frame_that_cannot_be_drawn_is_replaced_by_the_fitting_one() {
    let solved = Solved::new(examples::example_2());
    for x in [[1.0, 1.0], [2.0, 1.0], [f64::NAN, 1.0], [0.0, f64::INFINITY], [-5.0, 1.0]] {
        let view = SweepView { frame: Some(Frame { x, y: [0.0, 1.0] }), ..SweepView::default() };
        assert_eq!(drawn(&solved, &view, (800.0, 600.0)).1.frame().x, [0.0, 11.0]);
    }
}

fn texts(drawing: &Drawing) -> Vec<(String, Point)> {
    let text = |(_, meaning): &(usize, Meaning)| match meaning {
        Meaning::Text(label, at, _) => Some((label.text.characters(), *at)),
        _ => None,
    };
    drawing.meanings.values().filter_map(text).collect()
}

#[test]
fn the_crossing_at_the_cursor_always_has_its_name() {
    let crowded = generate(Family::InverselyCorrelated, 11, 2, 0.9).unwrap();
    for solved in examples::all().into_iter().chain([crowded]).map(Solved::new) {
        let points = solved.stretches.iter().flatten().skip(1);
        for point in points.filter_map(|stretch| solved.sweep.reverse_point_at(stretch.from)) {
            for size in [(500.0, 380.0), (790.0, 480.0), (358.0, 340.0)] {
                let frame = Some(Frame::fitting(&solved, Axis::Linear, Some(point.delta)));
                let view =
                    SweepView { delta: point.delta, frame, handles: true, ..Default::default() };
                let (drawing, layout) = drawn(&solved, &view, size);
                let (passed, passing) = point.pairs[0];
                let height = solved.sweep.ratio(passed, point.delta);
                let name = format!("{} passes {}", passing + 1, passed + 1);
                let in_words = format!("{} passes {}", solved.name(passing), solved.name(passed));
                let in_words = in_words.replace('\\', "");
                let named = |(text, at): &(String, Point)| {
                    (*text == name || *text == in_words) && at.y < layout.ribbon[0] + 9.0
                };
                let is_plain = point.count == 1 && layout.curves.y.holds(height);
                assert!(!is_plain || texts(&drawing).iter().any(named), "{name} at {size:?}");
            }
        }
    }
}

#[test]
fn the_labels_of_the_optimum_never_read_as_one_formula() {
    let solved = Solved::new(examples::three_operations());
    let view = SweepView { delta: 2.5, hidden: vec![Layer::Window], ..SweepView::default() };
    for (width, height) in (280..420).step_by(20).flat_map(|x| [380, 410, 440].map(|y| (x, y))) {
        let shown = texts(&drawn(&solved, &view, (width.into(), height.into())).0);
        let place = |start| shown.iter().find(|(text, _)| text.starts_with(start)).map(|one| one.1);
        let is_apart = |(guess, bound): (Point, Point)| guess.distance(bound) > 25.0;
        assert!(place("δ*").zip(place("zNC")).is_none_or(is_apart), "{width}×{height}");
    }
}

#[test]
fn a_long_order_is_numbered_in_full_at_the_cursor_only() {
    let solved = Solved::new(generate(Family::InverselyCorrelated, 12, 1, 0.9).unwrap());
    let frame = Some(Frame { x: [0.0, 1000.0], y: [0.2, 0.9] });
    for delta in [3.0, 60.0, 745.0] {
        let view = SweepView { delta, frame, ..SweepView::default() };
        let (drawing, layout) = drawn(&solved, &view, (900.0, 560.0));
        let in_ribbon = |at: &Point| (layout.ribbon[0]..layout.ribbon[1]).contains(&at.y);
        let numbers: Vec<usize> = (texts(&drawing).into_iter().filter(|(_, at)| in_ribbon(at)))
            .filter_map(|(text, _)| text.parse::<usize>().ok().map(|number| number - 1))
            .collect();
        assert!(numbers.ends_with(&solved.sweep.order(delta)) && numbers.len() < 24, "{numbers:?}");
        let is_drop_line =
            |shape: &&Shape| matches!(shape, Shape::Guide(_, stroke) if !stroke.dashes.is_empty());
        assert_eq!(drawing.shapes.iter().filter(is_drop_line).count(), 2);
    }
}

#[test]
fn a_large_instance_opens_where_its_curves_rise_and_its_window_is_wide() {
    for family in [Family::InverselyCorrelated, Family::StronglyCorrelated] {
        let solved = Solved::new(generate(family, 5000, 1, 0.9).unwrap());
        let (_, layout) = drawn(&solved, &SweepView::default(), (1050.0, 700.0));
        let (window, rect) = (solved.window, layout.curves.rect());
        let [left, right] = layout.span(window.lower, window.upper);
        assert!(rect.x0 < left && right < rect.x1 && right - left > 0.6 * rect.width());
        let item = solved.best.fractional.unwrap().0;
        let [from, to] = [window.lower, window.upper]
            .map(|delta| layout.curves.y.pixel(solved.sweep.ratio(item, delta)));
        assert!(from - to > 0.2 * rect.height(), "{family:?}: {from} to {to}");
    }
}

#[test]
fn crossings_use_the_items_names_and_the_straightened_axis_says_which_way_it_runs() {
    let items = vec![Item::new(1.0, 2.0, 3.0).named("Tent"), Item::new(1.0, 3.0, 1.0).named("Map")];
    let solved = Solved::new(Instance::new(items, 8.0, Risk::Multiplier { phi: 2.0 }).unwrap());
    let view = SweepView { axis: Axis::Straight, bars: Bars::Nothing, ..SweepView::default() };
    let shown = texts(&drawn(&solved, &view, (530.0, 400.0)).0);
    for words in ["Tent passes Map", "‹ δ grows to the left"] {
        assert!(shown.iter().any(|(text, _)| text == words), "{words}");
    }
}

/// The fitting frame, and closer ones around its corners and its middle.
fn zooms(solved: &Solved, axis: Axis) -> Vec<Frame> {
    let fitting = Frame::fitting(solved, axis, None);
    let part =
        |[low, high]: [f64; 2], from: f64| [from, from + 0.2].map(|at| low + at * (high - low));
    let corners = [(0.0, 0.8), (0.8, 0.0), (0.4, 0.4), (0.0, 0.0), (0.8, 0.8)];
    let closer = corners.map(|(x, y)| Frame { x: part(fitting.x, x), y: part(fitting.y, y) });
    [fitting].into_iter().chain(closer).collect()
}

fn labelled_examples() -> impl Iterator<Item = Solved> {
    examples::all().into_iter().map(Solved::new).filter(Solved::is_labelled)
}

#[test]
fn a_curve_out_of_view_keeps_its_label_with_an_arrow_towards_it() {
    let mut arrows = 0;
    for (solved, axis) in labelled_examples()
        .flat_map(|solved| AXES.map(|axis| (Solved::new(solved.instance.clone()), axis)))
    {
        for frame in zooms(&solved, axis) {
            let view = SweepView { axis, frame: Some(frame), ..SweepView::default() };
            let (drawing, layout) = drawn(&solved, &view, (1050.0, 700.0));
            let case = format!("{:?}, {axis:?}, {frame:?}", solved.instance.name());
            drawing.assert_tidy(&case);
            let edge = layout.curves.rect().x1;
            for &item in solved.items() {
                let is_label = |(spot, target): &(kurbo::Rect, Target)| {
                    *target == Target::Item { item } && spot.x0 > edge
                };
                assert!(layout.spots.iter().any(is_label), "{case}: item {item}");
                let color = ColorScheme::Light.theme().item(item);
                let points_up = drawing.shapes.iter().find_map(|shape| match shape {
                    Shape::Area(corners, own) if *own == color && corners[0].x > edge => {
                        Some(corners[2].y < corners[0].y)
                    }
                    _ => None,
                });
                let height = axis.curve(&solved.sweep, item, layout.delta(edge));
                let is_above = (!layout.curves.y.holds(height)).then_some(height > frame.y[1]);
                assert_eq!(points_up, is_above, "{case}: item {item}");
                arrows += usize::from(points_up.is_some());
            }
        }
    }
    assert!(arrows > 100);
}

#[test]
fn every_order_of_three_items_is_numbered_in_full_however_narrow_its_stretch() {
    let close = [(1.0, 2.0, 3.0), (1.0, 3.0, 1.0), (1.0, 2.5, 1.99)];
    let close = close.map(|(profit, mean, variance)| Item::new(profit, mean, variance));
    let close = Instance::new(close.into(), 8.0, Risk::Multiplier { phi: 2.0 }).unwrap();
    for solved in [close, examples::example_2(), examples::three_operations()].map(Solved::new) {
        for (axis, x) in AXES.into_iter().zip([[0.0, 400.0], [-9.0, 9.0], [0.0, 30.0]]) {
            for size in [(1050.0, 700.0), (358.0, 340.0)] {
                let frame = Some(Frame { x, y: [0.0, 1.0] });
                let view = SweepView { axis, frame, delta: 4.5, ..SweepView::default() };
                let (drawing, layout) = drawn(&solved, &view, size);
                let mut chips = texts(&drawing);
                chips.retain(|(text, at)| {
                    text.len() == 1 && (layout.ribbon[0]..layout.ribbon[1]).contains(&at.y)
                });
                chips.sort_by(|one, other| one.1.x.total_cmp(&other.1.x));
                let mut stretches = solved.stretches.clone().unwrap();
                if axis == Axis::Straight {
                    stretches.reverse();
                }
                let orders = stretches.iter().flat_map(|stretch| &stretch.order);
                assert_eq!(
                    Vec::from_iter(chips.into_iter().map(|chip| chip.0)),
                    Vec::from_iter(orders.map(|item| (item + 1).to_string())),
                    "{axis:?}, {size:?}"
                );
            }
        }
    }
}

#[test]
fn on_a_phone_no_label_covers_a_curve_or_a_handle() {
    for solved in labelled_examples() {
        let points = solved.stretches.iter().flatten().skip(1).map(|stretch| stretch.from);
        for delta in points.chain([solved.best.variance]) {
            for (axis, size) in AXES
                .into_iter()
                .flat_map(|axis| [(366.0, 400.0), (366.0, 330.0)].map(|size| (axis, size)))
            {
                let view = SweepView { delta, axis, handles: true, ..SweepView::default() };
                let (drawing, layout) = drawn(&solved, &view, size);
                let case = format!("{:?} at {delta}, {axis:?}, {size:?}", solved.instance.name());
                let marks = layout
                    .spots
                    .iter()
                    .filter(|spot| matches!(spot.1, Target::ReversePoint { .. }));
                for mark in marks.map(|spot| spot.0.center()) {
                    let mut tabs = layout.curve_handles.iter().map(|handle| handle.tab());
                    assert!(!tabs.any(|tab| tab.contains(mark)), "{case}: a mark hides a handle");
                }
                for label in drawing.labels.iter().map(|label| label.inset(-1.0)) {
                    let covers =
                        |trace: &(usize, Vec<Point>)| crate::plot::axes::crosses(&trace.1, label);
                    assert!(!layout.traces.iter().any(covers), "{case}: {label:?}");
                    let mut tabs = layout.curve_handles.iter().map(|handle| handle.tab());
                    assert!(!tabs.any(|tab| tab.overlaps(label)), "{case}: {label:?}");
                }
            }
        }
    }
}
