use crate::Row;
pub(crate) fn reason(_: &Row) -> &'static str {
    "not explained"
}
