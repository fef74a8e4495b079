//! The knapsack at the cursor's δ: mean weights, then the safety margin, up to the capacity.

use super::{Figure, Target};
use crate::figure::bar::draw_bar;
use crate::figure::{Align, Label, Scene};
use crate::text::number;

impl Figure<'_> {
    pub(super) fn knapsack(&mut self, scene: &mut Scene) {
        let ([left, right], [top, bottom]) = (self.layout.curves.x.pixels, self.layout.bar);
        let rect = kurbo::Rect::new(left, top, right, bottom);
        let fill = &self.moment.stretch.fill;
        let lighting = |item, color| self.lighting(item, color);
        let spots = draw_bar(scene, self.study, (&fill.whole, fill.fractional), rect, lighting);
        self.layout
            .spots
            .extend(spots.into_iter().map(|(spot, item)| (spot, Target::Item { item })));
        let capacity = number::usual(self.study.instance.capacity());
        let places = [
            ((right + 10.0, rect.center().y).into(), Align::Left),
            ((right - 7.0, top - 15.0).into(), Align::Right),
        ];
        for wording in [format!("capacity $b$ = {capacity}"), format!("$b$ = {capacity}")] {
            if scene.place(&Label::new(wording, scene.theme.ink), places, |_| true).is_some() {
                break;
            }
        }
    }
}
