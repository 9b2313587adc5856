// A stand-in for the part of ST's HAL that the library and the manual use. It is not ST's code, and its
// constants are not ST's values. stand_in_hal.hpp gives it the behaviour of either generation of SPI. With
// STAND_IN_OLDER_SPI, it lacks the names that only the newer generation has.
#pragma once

#include <stdint.h>

#define HAL_GPIO_MODULE_ENABLED
#define HAL_SPI_MODULE_ENABLED

enum HAL_StatusTypeDef { HAL_OK, HAL_ERROR, HAL_BUSY, HAL_TIMEOUT };
enum GPIO_PinState { GPIO_PIN_RESET, GPIO_PIN_SET };
enum HAL_SPI_StateTypeDef { HAL_SPI_STATE_RESET, HAL_SPI_STATE_READY, HAL_SPI_STATE_BUSY_TX };

#define GPIO_PIN_4 ((uint16_t)0x10)
#define SPI_BAUDRATEPRESCALER_2 2U
#define SPI_BAUDRATEPRESCALER_4 4U
#define SPI_BAUDRATEPRESCALER_8 8U
#define SPI_BAUDRATEPRESCALER_16 16U
#define SPI_BAUDRATEPRESCALER_32 32U
#define SPI_BAUDRATEPRESCALER_64 64U
#define SPI_BAUDRATEPRESCALER_128 128U
#define SPI_BAUDRATEPRESCALER_256 256U
#define SPI_POLARITY_LOW 1U
#define SPI_POLARITY_HIGH 2U
#define SPI_PHASE_1EDGE 1U
#define SPI_PHASE_2EDGE 2U
#define SPI_FIRSTBIT_MSB 1U
#define SPI_DATASIZE_8BIT 8U

#ifndef STAND_IN_OLDER_SPI
#define SPI_MASTER_KEEP_IO_STATE_ENABLE 1U
#define SPI_IT_EOT 8U
#endif

struct GPIO_TypeDef {};
struct DMA_HandleTypeDef {};

struct SPI_InitTypeDef {
    uint32_t DataSize, CLKPolarity, CLKPhase, BaudRatePrescaler, FirstBit;
#ifndef STAND_IN_OLDER_SPI
    uint32_t MasterKeepIOState;
#endif
};

struct SPI_HandleTypeDef {
    SPI_InitTypeDef Init;
    DMA_HandleTypeDef* hdmatx;
    HAL_SPI_StateTypeDef State;
};

extern "C" {
extern GPIO_TypeDef* const GPIOA;
extern uint32_t SystemCoreClock;

void __NOP();
void __disable_irq();
uint32_t __get_PRIMASK();
void __set_PRIMASK(uint32_t mask);

uint32_t HAL_GetTick();
void HAL_GPIO_WritePin(GPIO_TypeDef* bank, uint16_t mask, GPIO_PinState state);
GPIO_PinState HAL_GPIO_ReadPin(GPIO_TypeDef* bank, uint16_t mask);

HAL_StatusTypeDef HAL_SPI_Init(SPI_HandleTypeDef* handle);
HAL_SPI_StateTypeDef HAL_SPI_GetState(SPI_HandleTypeDef* handle);
HAL_StatusTypeDef HAL_SPI_Transmit(SPI_HandleTypeDef* handle, uint8_t* data, uint16_t size,
                                   uint32_t time_out);
HAL_StatusTypeDef HAL_SPI_TransmitReceive(SPI_HandleTypeDef* handle, uint8_t* sent, uint8_t* received,
                                          uint16_t size, uint32_t time_out);
HAL_StatusTypeDef HAL_SPI_Transmit_DMA(SPI_HandleTypeDef* handle, uint8_t* data, uint16_t size);
HAL_StatusTypeDef HAL_SPI_Abort(SPI_HandleTypeDef* handle);
void HAL_SPI_IRQHandler(SPI_HandleTypeDef* handle);
void HAL_SPI_TxCpltCallback(SPI_HandleTypeDef* handle);
void HAL_SPI_ErrorCallback(SPI_HandleTypeDef* handle);
}
