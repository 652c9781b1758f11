//! Writing a report's JSON next to its data. `docs/reference/json.md` explains every field.

/// A JSON object with these fields, in this order. Each is `name: value`, or a variable's name, and may have
/// serde's attributes.
macro_rules! object {
    ($($(#[$attribute:meta])* $name:ident $(: $value:expr)?),+ $(,)?) => {{
        #[allow(non_camel_case_types, reason = "each field's type is a parameter of the same name")]
        let object = {
            #[derive(serde::Serialize)]
            struct Object<$($name),+> {
                $($(#[$attribute])* $name: $name),+
            }
            Object { $($name $(: $value)?),+ }
        };
        object
    }};
}

/// Makes a type serialize as some other value does.
macro_rules! serialize_as {
    ($type:ty, |$own:pat_param| $value:expr) => {
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(
                &self,
                out: S,
            ) -> std::result::Result<S::Ok, S::Error> {
                let $own = self;
                let value = $value;
                serde::Serialize::serialize(&value, out)
            }
        }
    };
}
