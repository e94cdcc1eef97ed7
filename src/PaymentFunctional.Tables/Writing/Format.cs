namespace PaymentFunctional.Tables;

public enum Format
{
    Table,
    Csv,
    Json,
    Xlsx,
    Html,
}
