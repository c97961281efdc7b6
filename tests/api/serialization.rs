//! Serde cannot tell a tiered vector from a `Vec`.

use std::collections::{BTreeMap, BTreeSet};

use serde::Deserialize;
use serde::de::value::{Error, SeqDeserializer};
use tiered_vec::storage::{Implicit, Lazy};
use tiered_vec::{SortedMap, SortedSet, TieredVec};

use crate::support::{Liar, TestVec, rotated};

#[test]
fn the_wire_form_is_that_of_vec() {
    for len in [0, 1, 31] {
        let vector = rotated::<_, Lazy>(len, |value| (value * 1000, value.to_string()));
        let json = serde_json::to_string(&vector.to_vec()).unwrap();
        assert_eq!(serde_json::to_string(&vector).unwrap(), json);
        assert_eq!(serde_json::from_str::<TieredVec<(u32, String)>>(&json).unwrap(), vector);

        let bytes = postcard::to_allocvec(&vector.to_vec()).unwrap();
        assert_eq!(postcard::to_allocvec(&vector).unwrap(), bytes);
        assert_eq!(postcard::from_bytes::<TestVec<(u32, String), Lazy>>(&bytes).unwrap(), vector);
    }
}

#[test]
fn bad_input_fails_as_for_vec() {
    for json in ["7", "[1, \"two\"]", "[1, 2"] {
        assert_eq!(
            serde_json::from_str::<TestVec<u8, Lazy>>(json).unwrap_err().to_string(),
            serde_json::from_str::<Vec<u8>>(json).unwrap_err().to_string()
        );
    }
}

#[test]
fn a_declared_length_is_not_trusted() {
    for declared in [100_000_000, usize::MAX] {
        let input = SeqDeserializer::<_, Error>::new(Liar::exactly([1_u32, 2], declared));
        let vector = TestVec::<u32, Implicit>::deserialize(input).unwrap();
        assert_eq!(vector, [1, 2]);
        assert!(vector.allocator().take_peak_bytes() <= 2 << 20);

        let truncated = postcard::to_allocvec(&(declared, 1_u32)).unwrap();
        let error = postcard::from_bytes::<TieredVec<u32>>(&truncated).unwrap_err();
        assert_eq!(error, postcard::Error::DeserializeUnexpectedEnd);
    }
}

/// The bytes are those that the first release wrote, which is format version 1.
#[test]
fn what_the_first_release_stored_still_opens() {
    let expected = [(1, "one".to_owned()), (300, String::new()), (70_000, "é".to_owned())];
    let json = r#"[[1,"one"],[300,""],[70000,"é"]]"#;
    let bytes = &[3, 1, 3, 111, 110, 101, 172, 2, 0, 240, 162, 4, 2, 195, 169];
    assert_eq!(serde_json::from_str::<TieredVec<(u32, String)>>(json).unwrap(), expected);
    assert_eq!(postcard::from_bytes::<TestVec<(u32, String), Lazy>>(bytes).unwrap(), expected);
    let vector = TieredVec::from(expected);
    assert_eq!(serde_json::to_string(&vector).unwrap(), json);
    assert_eq!(postcard::to_allocvec(&vector).unwrap(), bytes);
}

/// The bytes are those of `BTreeMap`, which is format version 1 for a map.
#[test]
fn a_stored_map_opens() {
    let entries = [(1_u32, "one".to_owned()), (300, String::new()), (70_000, "é".to_owned())];
    let (map, theirs) = (SortedMap::from(entries.clone()), BTreeMap::from(entries));
    let json = r#"{"1":"one","300":"","70000":"é"}"#;
    let bytes = &[3, 1, 3, 111, 110, 101, 172, 2, 0, 240, 162, 4, 2, 195, 169];
    assert_eq!(
        [serde_json::to_string(&map).unwrap(), serde_json::to_string(&theirs).unwrap()],
        [json; 2]
    );
    assert_eq!(
        [postcard::to_allocvec(&map).unwrap(), postcard::to_allocvec(&theirs).unwrap()],
        [bytes; 2]
    );
    assert_eq!(map, serde_json::from_str(json).unwrap());
    assert_eq!(map, postcard::from_bytes(bytes).unwrap());
}

#[test]
fn a_map_reads_what_btree_map_reads() {
    for json in [r#"{"2":1,"1":2,"2":3}"#, "{}", "[]", r#"{"1":"x"}"#, r#"{"1":1"#] {
        let ours = serde_json::from_str::<SortedMap<u8, u8>>(json);
        let theirs = serde_json::from_str::<BTreeMap<u8, u8>>(json);
        assert_eq!(format!("{ours:?}"), format!("{theirs:?}"));
    }
}

/// The bytes are those of `BTreeSet`, which is a plain sequence.
#[test]
fn a_stored_set_opens() {
    let (set, theirs) =
        (SortedSet::from([300_u32, 1, 70_000]), BTreeSet::from([300_u32, 1, 70_000]));
    let (json, bytes) = ("[1,300,70000]", &[3, 1, 172, 2, 240, 162, 4]);
    assert_eq!(
        [serde_json::to_string(&set).unwrap(), serde_json::to_string(&theirs).unwrap()],
        [json; 2]
    );
    assert_eq!(
        [postcard::to_allocvec(&set).unwrap(), postcard::to_allocvec(&theirs).unwrap()],
        [bytes; 2]
    );
    assert_eq!(set, serde_json::from_str(json).unwrap());
    assert_eq!(set, postcard::from_bytes(bytes).unwrap());
}

#[test]
fn a_set_reads_what_btree_set_reads() {
    for json in ["[2,1,2]", "[]", "{}", r#"[1,"x"]"#, "[1"] {
        let ours = serde_json::from_str::<SortedSet<u8>>(json);
        let theirs = serde_json::from_str::<BTreeSet<u8>>(json);
        assert_eq!(format!("{ours:?}"), format!("{theirs:?}"));
    }
}
